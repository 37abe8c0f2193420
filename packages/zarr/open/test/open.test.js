import { deepStrictEqual } from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import FileSystemStore from '@zarrita/storage/fs';
import * as zarr from 'zarrita';
import test from 'tape';
import { copy, from, openZarr, read, write } from 'ndkit';
import {
  expectLikeMemory,
  forSeedsInTurn,
  randomView,
  rejectionOf,
  scratchFolder,
  valuesOf,
} from 'ndkit-tools/testing';

test('zarrita reads back what is written to a store on disk', async (t) => {
  await forSeedsInTurn(t, 8, 'same elements', async (random) => {
    const twin = copy(randomView(random, 'int32', [9, 7]), { order: 'row-major' });
    const codecs = [
      ...(random.chance(0.5) ? [{ name: 'transpose', configuration: { order: [1, 0] } }] : []),
      { name: 'bytes', configuration: { endian: 'little' } },
    ];
    const array = await zarr.create(new FileSystemStore(scratchFolder()), {
      shape: twin.shape,
      chunkShape: [random.between(2, 9), random.between(2, 9)],
      dtype: 'int32',
      codecs,
    });
    await expectLikeMemory(random, await write(openZarr(array), twin), twin);
    deepStrictEqual(valuesOf(from(await zarr.get(array))), valuesOf(twin));
  });
});

test("a cut chunk is an error, the store's memory is never changed, and what cannot be written says why", async (t) => {
  const store = new Map();
  const settings = { shape: [4], chunkShape: [2], dtype: 'uint8' };
  const x = await write(openZarr(await zarr.create(store, settings)), 1);
  const before = store.get('/c/0');
  await write(x, 2, 0);
  t.deepEqual([...before, ...store.get('/c/0')], [1, 1, 2, 1]);
  store.set('/c/1', new Uint8Array(1));
  t.match(await rejectionOf(read(x)), /chunk at \[1\] is cut short/);

  const bytes = [{ name: 'bytes', configuration: { endian: 'little' } }];
  const codecs = [
    {
      name: 'sharding_indexed',
      configuration: { chunk_shape: [1], codecs: bytes, index_codecs: [...bytes, { name: 'crc32c' }] },
    },
  ];
  const sharded = openZarr(
    await zarr.create(new FileSystemStore(scratchFolder()), { ...settings, codecs, fillValue: 3 }),
  );
  t.deepEqual(
    [await read(sharded, 0), await rejectionOf(write(sharded, 0))],
    [3, 'Error: Cannot write to a read-only stored array. zarrita cannot write shards.'],
  );
  t.match(
    await rejectionOf(write(openZarr(await zarr.open({ get: async (key) => store.get(key) }, { kind: 'array' })), 0)),
    /no set method/,
  );
  t.throws(() => openZarr({}), TypeError);
});

test('more small chunks than large ones are in flight, unless the call says how many', async (t) => {
  for (const [width, options, expected] of [
    [4, {}, 32],
    [2 ** 19, {}, 16],
    [2 ** 21, {}, 8],
    [4, { concurrency: 3 }, 3],
  ]) {
    const files = new Map();
    await zarr.create(files, { shape: [40, width], chunkShape: [1, width], dtype: 'uint8' });
    let [inFlight, most] = [0, 0];
    async function get(key) {
      most = Math.max(most, ++inFlight);
      await setTimeout(1);
      inFlight--;
      return files.get(key);
    }
    await read(openZarr(await zarr.open.v3({ get }, { kind: 'array' })), ':, 0', options);
    t.equal(most, expected, `chunks of ${width} bytes`);
  }
  t.end();
});
