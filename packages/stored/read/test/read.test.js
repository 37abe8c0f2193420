import { setTimeout } from 'node:timers/promises';
import { inspect } from 'node:util';
import test from 'tape';
import { array, chunked, get, ix, ndindex, read, set } from 'ndkit';
import { rejectionOf, valuesOf } from 'ndkit-tools/testing';

function spy(shape, chunkShape, wait = async () => {}) {
  const log = { loaded: [], inFlight: 0, mostInFlight: 0 };
  const readChunk = async (at, { signal }) => {
    log.loaded.push(at.join());
    log.mostInFlight = Math.max(log.mostInFlight, ++log.inFlight);
    await wait(at, signal).finally(() => log.inFlight--);
    return new Int32Array(chunkShape[0] * chunkShape[1]).fill(at[0] + at[1]);
  };
  return [chunked({ shape, dtype: 'int32', chunkShape, readChunk }), log];
}

test('only chunks that hold a selected element are read, each once', async (t) => {
  const cases = [
    [['::1024, ::1024'], 16],
    [
      [
        [0, 4095, 1, 0],
        [0, 4095, 300, 1],
      ],
      3,
    ],
    [ix([0, 4095, 1], [0, 300, 1]), 4],
    [['5:5'], 0],
    [[ndindex.linearIndex(array([0, -1], { dtype: 'int32' }))], 2],
  ];
  for (const [terms, count] of cases) {
    const [x, { loaded }] = spy([4096, 4096], [256, 256]);
    await read(x, ...terms);
    t.deepEqual([loaded.length, new Set(loaded).size], [count, count]);
  }
});

test('pieces in flight are bounded, and progress is reported', async (t) => {
  for (const [concurrency, most] of [
    [undefined, 8],
    [3, 3],
  ]) {
    const [x, log] = spy([10, 10], [1, 2], () => setTimeout(1));
    const reports = [];
    await read(x, { concurrency, onProgress: (report) => reports.push(report) });
    t.deepEqual(
      [log.mostInFlight, reports.length, reports[0], reports.at(-1)],
      [most, 50, { done: 2, total: 100 }, { done: 100, total: 100 }],
    );
  }
});

test('a billion chunks are not listed first, and a timer can abort them', async (t) => {
  const x = chunked({ shape: [1e5, 1e4], dtype: 'uint8', chunkShape: [1, 1], readChunk: () => new Uint8Array(1) });
  t.match(await rejectionOf(read(x, { signal: AbortSignal.timeout(30) })), /TimeoutError/);
  t.match(await rejectionOf(read(x, { signal: AbortSignal.abort() })), /AbortError/);
  const [deaf] = spy([1, 1], [1, 1], () => new Promise(() => {}));
  const controller = new AbortController();
  const reading = read(deaf, { signal: controller.signal });
  await setTimeout(1);
  controller.abort();
  t.match(await rejectionOf(reading), /AbortError/, 'even if the source ignores it');
});

test('a failure stops the chunks in flight and those to come', async (t) => {
  const [x, log] = spy([100, 1], [1, 1], async ([row], signal) =>
    row === 2 ? Promise.reject(new Error('lost')) : setTimeout(60_000, 0, { signal }),
  );
  t.deepEqual([await rejectionOf(read(x)), log.loaded.length, log.inFlight], ['Error: lost', 8, 0]);
});

test('a stored array prints itself, and says what to use', async (t) => {
  const [x] = spy([4, 6], [2, 2]);
  t.deepEqual([x.shape, x.ndims, x.dtype, inspect(x)], [[4, 6], 2, 'int32', 'stored array int32 [4, 6]']);
  for (const action of [() => get(x, 0), () => set(x, 0)]) t.throws(action, /TypeError: .*use read or write/);
  t.match(await rejectionOf(read(array([1]))), /TypeError: .*use get/);
  for (const options of [{ concurrency: 0 }, { signal: 1 }, { onProgress: 1 }, { limit: 1 }]) {
    t.match(await rejectionOf(read(x, 0, options)), /TypeError/);
  }
  const rows = Int32Array.of(3);
  const reading = read(x, rows, 0);
  rows[0] = 0;
  t.deepEqual(valuesOf(await reading), [1], 'the index is read at the call');
});
