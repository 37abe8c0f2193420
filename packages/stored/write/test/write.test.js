import { setTimeout } from 'node:timers/promises';
import test from 'tape';
import { chunked, read, write, zeros, zeroTo } from 'ndkit';
import { rejectionOf, valuesOf } from 'ndkit-tools/testing';

function inMap(failsAt) {
  const [chunks, loaded] = [new Map(), []];
  const x = chunked({
    shape: [10],
    dtype: 'int8',
    chunkShape: [4],
    readChunk: ([at]) => (loaded.push(at), setTimeout(1, chunks.get(at) ?? new Int8Array(4))),
    writeChunk: async ([at], chunk) =>
      at === failsAt ? Promise.reject(new Error('disk full')) : chunks.set(at, await setTimeout(1, chunk)),
  });
  return { x, chunks, loaded };
}

test('a chunk that is wholly covered is not read', async (t) => {
  for (const [term, expected] of [
    ['3:', [0]],
    [[3, 2, 1, 0, 9, 8], []],
    [[0, 0, 1, 2], [0]],
  ]) {
    const { x, loaded } = inMap();
    t.equal(await write(x, 1, term), x);
    t.deepEqual(loaded, expected);
  }
});

test('every check comes before the first chunk is touched', async (t) => {
  const { x, chunks, loaded } = inMap();
  for (const args of [
    [1, [0, 10]],
    [300],
    [[1, 2, 3]],
    [zeros([10])],
    [[1, 1.5], ':2'],
    [1, { signal: AbortSignal.abort() }],
  ]) {
    t.notEqual(await rejectionOf(write(x, ...args)), 'no error');
  }
  t.deepEqual([chunks.size, loaded], [0, []]);
});

test('writes under way at once lose nothing, and a later read sees them', async (t) => {
  const { x } = inMap();
  const value = new Int8Array(1);
  const writes = zeroTo(10).map((i) => write(x, value.fill(i), [i]));
  t.deepEqual(valuesOf(await read(x)), zeroTo(10));
  await Promise.all(writes);
});

test('a failure part of the way says so, and the next write still runs', async (t) => {
  const { x } = inMap(1);
  t.match(await rejectionOf(write(x, 1)), /some of the write may have happened: disk full/);
  t.equal(await read(await write(x, 5, 0), 0), 5);
});
