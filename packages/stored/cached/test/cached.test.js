import { once } from 'node:events';
import { deepStrictEqual } from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import test from 'tape';
import { array, cached, copy, encodeNpy, encodeNpz, openNpy, openNpz, read, set, write } from 'ndkit';
import {
  arange,
  chunksOf,
  countingBlob,
  expectLikeMemory,
  forSeedsInTurn,
  randomStorage,
  randomView,
  rejectionOf,
  valuesOf,
} from 'ndkit-tools/testing';

test('a cached array equals the plain one under any mix of reads and writes', (t) =>
  forSeedsInTurn(t, 60, 'in any storage', async (random) => {
    const shape = random.chance(0.2)
      ? [9, 700]
      : Array.from({ length: random.between(0, 3) }, () => random.between(1, 9));
    const twin = copy(randomView(random, random.pick(['uint8', 'int32', 'int64']), shape));
    const [plain, writes] = await randomStorage(random, twin);
    const x = cached(plain, { maxBytes: random.pick([0, 1000, 40_000, Infinity]) });
    const ways = [x, plain, cached(x)];
    for (const way of [x, random.pick(ways), random.pick(ways), x]) {
      await expectLikeMemory(random, way, twin, { writes });
    }
  }));

test('reads and writes that overlap in time leave nothing stale', (t) =>
  forSeedsInTurn(t, 15, 'with delays', async (random) => {
    const twin = arange([6]);
    const plain = chunksOf(copy(twin), [2], () => setTimeout(random.between(0, 3)));
    const x = cached(plain);
    const calls = Array.from({ length: 12 }, (_, step) => {
      const index = random.between(0, 5);
      if (random.chance(0.5)) return read(x, { concurrency: 1 });
      set(twin, -step, index);
      return write(random.pick([x, x, plain]), -step, index);
    });
    await Promise.all(calls);
    deepStrictEqual(valuesOf(await read(x)), valuesOf(twin));
  }));

test('reads share a fetch, and the chunk used longest ago goes first', async (t) => {
  const plain = chunksOf(arange([4, 1000]), [1, 1000], () => setTimeout(1));
  const x = cached(plain, { maxBytes: 17_000 });
  await Promise.all([read(x, 0), read(x, 0, 5), read(x, ':2')]);
  for (const row of [0, 2, 0, 1]) await read(x, row);
  t.deepEqual(plain.loads.splice(0), ['0,0', '1,0', '2,0', '1,0']);
  await write(x, 7, 1);
  t.deepEqual([await read(x, 0, 1), await read(x, 1, 1), plain.loads], [1, 7, ['1,0']]);
  t.deepEqual([x.chunkShape, x.shape, x.dtype], [[1, 1000], [4, 1000], 'float64']);
});

test('a write starts from what is stored, and not from what is kept', async (t) => {
  const data = arange([2]);
  const x = cached(chunksOf(data, [2]));
  await read(x);
  set(data, 5, 0);
  await write(x, 6, 1);
  t.deepEqual(valuesOf(await read(x)), [5, 6]);
});

test('the bytes of a file are read once, checksum and all', async (t) => {
  const twin = arange([100, 400]);
  for (const open of [
    () => [encodeNpy(twin), openNpy],
    ...[false, true].map((compress) => () => [
      encodeNpz({ twin }, { compress }),
      async (blob) => (await openNpz(blob)).twin,
    ]),
  ]) {
    const [bytes, opener] = open();
    const blob = countingBlob(bytes);
    const x = cached(await opener(blob));
    blob.count = 0;
    const results = await Promise.all([read(x), read(x, '::7')]);
    t.deepEqual([results[0].data, (await read(x)).data, await read(x, 99, 399)], [twin.data, twin.data, 39_999]);
    t.ok(blob.count <= blob.size, `${blob.count} of ${blob.size} bytes`);
  }
  const damaged = encodeNpz({ twin });
  damaged[5000] ^= 1;
  const x = cached((await openNpz(damaged)).twin);
  for (let i = 0; i < 2; i++) t.match(await rejectionOf(read(x)), /checksum/);
});

test('one read that is stopped does not stop another, and a fault is not kept', async (t) => {
  const behaviours = [
    ({ signal }) => once(signal, 'abort').then(() => signal.throwIfAborted()),
    () => Promise.reject(new Error('lost')),
  ];
  const x = cached(
    chunksOf(array(['a', 'b'], { dtype: 'generic' }), [1], (_, options) => behaviours.shift()?.(options)),
  );
  const controller = new AbortController();
  const [stopped, other] = [read(x, 0, { signal: controller.signal }), read(x, 0)].map(rejectionOf);
  await setTimeout(1);
  controller.abort();
  t.match(await stopped, /AbortError/);
  t.deepEqual([await other, await read(x, 0)], ['Error: lost', 'a']);
});

test('cached refuses bad arguments', (t) => {
  const x = chunksOf(arange([2]), [1]);
  for (const maxBytes of [-1, NaN, '5']) t.throws(() => cached(x, { maxBytes }), /Expected maxBytes/);
  t.throws(() => cached(x, { max: 1 }), TypeError);
  t.throws(() => cached(arange([2])), /a stored array/);
  t.end();
});
