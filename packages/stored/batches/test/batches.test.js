import { deepStrictEqual } from 'node:assert';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import test from 'tape';
import {
  batches,
  cached,
  chunked,
  concatenate,
  copy,
  createNpy,
  encodeNpz,
  openArrays,
  openNpz,
  openRaw,
  release,
  scope,
} from 'ndkit';
import {
  arange,
  chunksOf,
  countingBlob,
  countOpenFiles,
  createRandom,
  forSeedsInTurn,
  lacksSockets,
  randomStorage,
  randomView,
  rejectionOf,
  scratchFolder,
  serveFolder,
  valuesOf,
  writePythonFolders,
} from 'ndkit-tools/testing';

async function collect(iterable) {
  const all = [];
  for await (const batch of iterable) all.push(batch);
  return all;
}

test('batches, joined, equal one read, and no chunk is read twice', (t) =>
  forSeedsInTurn(t, 150, 'in any storage', async (random) => {
    const shape = Array.from({ length: random.between(1, 3) }, () => random.between(1, 12));
    const twin = randomView(random, random.pick(['uint8', 'int16', 'int64', 'bool']), shape);
    const [x] = await randomStorage(random, twin);
    const [axis, size] = [random.between(-shape.length, shape.length - 1), random.between(1, 7)];
    const all = await collect(batches(random.chance(0.3) ? cached(x, { maxBytes: 600 }) : x, size, { axis }));
    deepStrictEqual(valuesOf(concatenate(all, { axis })), valuesOf(twin));
    deepStrictEqual(
      all.map((batch) => batch.shape.at(axis)),
      all.map((_, i) => Math.min(size, shape.at(axis) - i * size)),
    );
    deepStrictEqual(new Set(x.loads).size, x.loads?.length ?? 0);
  }));

test('no byte of a deflated member is fetched twice, along any axis', async (t) => {
  const twin = copy(randomView(createRandom(1), 'uint8', [400, 500]), { order: 'row-major' });
  const blob = countingBlob(encodeNpz({ twin }, { compress: true }));
  const x = (await openNpz(blob)).twin;
  for (const axis of [0, 1]) {
    blob.count = 0;
    t.deepEqual(concatenate(await collect(batches(x, 20, { axis })), { axis }).data, twin.data);
    t.ok(blob.count < blob.size, `${blob.count} of ${blob.size} bytes`);
  }
});

test("batches check a member's checksum, and a second pass over a cached one reads nothing", async (t) => {
  const twin = arange([100, 400]);
  for (const compress of [false, true]) {
    const bytes = encodeNpz({ twin }, { compress });
    const blob = countingBlob(bytes);
    const x = cached((await openNpz(blob)).twin);
    await collect(batches(x, 30));
    blob.count = 0;
    t.deepEqual([concatenate(await collect(batches(x, 30))).data, blob.count], [twin.data, 0]);
    bytes[5000] ^= 1;
    t.match(await rejectionOf(collect(batches((await openNpz(bytes)).twin, 30))), /checksum|does not inflate/);
  }
});

test('neither an inner chunk nor the index of a shard is fetched twice', { skip: lacksSockets }, async (t) => {
  const server = await serveFolder(t, writePythonFolders()[0]);
  const { arrays } = await openArrays(`${server.url}/tree-3`);
  server.requests.length = 0;
  await collect(batches(arrays['shards/end'], 1));
  const asked = server.requests.map(({ url, headers }) => url + headers.range);
  t.deepEqual([asked.length, new Set(asked).size], [6, 6]);
});

test('it reads one batch ahead, and leaving the loop stops that', async (t) => {
  let isStopped = false;
  const x = chunksOf(
    arange([10]),
    [1],
    async ([i], { signal }) => i === 2 && (await once(signal, 'abort'), (isStopped = true)),
  );
  const iterator = batches(x, 1);
  await setTimeout(5);
  t.deepEqual(x.loads, []);
  for await (const batch of iterator) {
    await setTimeout(5);
    t.equal(x.loads.length, batch.get(0) + 2);
    if (batch.get(0) === 1) break;
  }
  t.deepEqual([isStopped, x.loads], [true, ['0', '1', '2']]);
});

test('a plain file is one batch ahead too, and a fault in that batch waits its turn', async (t) => {
  const blob = countingBlob(new Uint8Array(50_000));
  const { slice } = blob;
  const x = await openRaw(blob, { dtype: 'uint8' });
  blob.count = 0;
  blob.slice = (start, end) => {
    if (start >= 30_000) throw new Error('lost');
    return slice.call(blob, start, end);
  };
  const counts = [];
  const run = async () => {
    for await (const { length } of batches(x, 10_000)) counts.push(blob.count / length);
  };
  t.match(await rejectionOf(run()), /lost/);
  t.deepEqual(counts, [2, 3, 3]);
});

test('a fault ahead is thrown in its turn, and a signal ends the loop', async (t) => {
  const seen = [];
  const run = async (iterator, each) => {
    for await (const batch of iterator) await each(seen.push(batch.iget(0)));
  };
  const failing = chunksOf(arange([5]), [1], ([i]) => i === 2 && Promise.reject(new Error('lost')));
  t.deepEqual(
    [await rejectionOf(run(batches(failing, 1), () => setTimeout(5))), seen.splice(0)],
    ['Error: lost', [0, 1]],
  );

  const x = await createNpy(join(scratchFolder(), 'x.npy'), [50, 2 ** 15]);
  const [controller, open] = [new AbortController(), countOpenFiles()];
  const { signal } = controller;
  t.match(await rejectionOf(run(batches(x, 10, { signal }), () => controller.abort())), /AbortError/);
  t.match(await rejectionOf(run(batches(x, 10, { signal }))), /AbortError/);
  t.deepEqual([seen.length, countOpenFiles() <= open], [1, true]);
});

test('each batch is its own, whatever is released or reused', async (t) => {
  const scratch = new Int32Array(4);
  const x = chunked({ shape: [8], dtype: 'int32', chunkShape: [4], readChunk: ([i]) => scratch.fill(i + 1) });
  const iterator = batches(x, 3);
  const values = [];
  for (let next; !(next = await scope(() => [iterator.next()])[0]).done;) {
    values.push(...valuesOf(next.value));
    release(next.value);
    await setTimeout(1);
    scratch.fill(-1);
  }
  t.deepEqual(values, [1, 1, 1, 1, 2, 2, 2, 2]);
});

test('an empty axis has no batches, and bad arguments throw at the call', async (t) => {
  t.deepEqual(await collect(batches(chunksOf(arange([0, 2]), [1, 1]), 5)), []);
  t.deepEqual(
    (await collect(batches(chunksOf(arange([3, 0]), [1, 1]), 2))).map(({ shape }) => shape),
    [
      [2, 0],
      [1, 0],
    ],
  );
  const x = chunksOf(arange([2]), [1]);
  for (const size of [0, 1.5, '2', undefined]) t.throws(() => batches(x, size), /Expected size/);
  t.throws(() => batches(x, 1, { axis: 1 }), RangeError);
  t.throws(() => batches(x, 1, { axes: 0 }), TypeError);
  t.throws(() => batches(arange([2]), 1), /a stored array/);
});
