import { deepStrictEqual, match } from 'node:assert';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import FileSystemStore from '@zarrita/storage/fs';
import test from 'tape';
import * as zarr from 'zarrita';
import * as nd from 'ndkit';
import {
  arange,
  BYTES,
  expectLikeMemory,
  forSeedsInTurn,
  rejectionOf,
  scratchFolder,
  serve,
  storeOfArray,
  storeOfMetadata,
  valuesOf,
} from 'ndkit-tools/testing';

const { array, openZarr, read, write } = nd;
const CRC = { name: 'crc32c' };
const GZIP = { name: 'gzip', configuration: { level: 1 } };
const transposeTo = (order) => ({ name: 'transpose', configuration: { order } });
const sharding = (chunkShape, settings) => ({
  name: 'sharding_indexed',
  configuration: { chunk_shape: chunkShape, codecs: [BYTES], index_codecs: [BYTES, CRC], ...settings },
});
const open = async (store) => openZarr(await zarr.open.v3(store, { kind: 'array' }));

function onDisk(files) {
  const folder = scratchFolder();
  for (const [key, bytes] of files) {
    mkdirSync(dirname(join(folder, key)), { recursive: true });
    writeFileSync(join(folder, key), bytes);
  }
  return new FileSystemStore(folder);
}

/** Serves a store by ranges. `misbehave` may answer a request by itself, and return true. */
async function overHttp(t, files, misbehave) {
  const origin = await serve(t, (request, response) => {
    if (misbehave?.(request, response)) return;
    const bytes = files.get(request.url.replace(/\?.*/, ''));
    if (!bytes) return response.writeHead(404).end();
    const [, first, last] = /(\d+)-(\d+)/.exec(request.headers.range) ?? [];
    const body = first ? bytes.subarray(Number(first), Number(last) + 1) : bytes;
    response.writeHead(first ? 206 : 200, { 'content-length': body.length }).end(body);
  });
  return new zarr.FetchStore(`${origin}/?sig=secret`);
}

/** A random array with a corner of the fill value 7, and a random chain of codecs for it. */
function randomCase(random) {
  const rank = random.between(1, 3);
  const list = (make) => Array.from({ length: rank }, make);
  const twin = arange(
    list(() => random.between(3, 9)),
    { dtype: random.pick(['int16', 'float32', 'float64']) },
  );
  nd.set(twin, 7, ...twin.shape.map((size) => new nd.Slice(random.between(0, size - 1), null)));
  const transposes = () =>
    Array.from({ length: random.pick([0, 0, 1, 2]) }, () => transposeTo(random.shuffle(list((_, i) => i))));
  const bytes = () => ({ name: 'bytes', configuration: { endian: random.pick(['little', 'big']) } });
  const codecs = [...transposes(), bytes(), ...random.pick([[], [GZIP], [CRC], [GZIP, CRC], [CRC, GZIP]])];
  return { twin, codecs, chunkShape: list(() => random.between(1, 4)), transposes, bytes, list };
}

test('chains of transposes, byte orders, compressors and checksums read and write as memory does', async (t) => {
  await forSeedsInTurn(t, 25, 'same results and errors', async (random) => {
    const { twin, codecs, chunkShape } = randomCase(random);
    const store = storeOfArray(twin, chunkShape, codecs, 7);
    await expectLikeMemory(random, await open(store), twin);
    deepStrictEqual(valuesOf(await read(await open(store))), valuesOf(twin));
  });
});

test('real shards, with the index at either end and missing inner chunks, read on disk and over HTTP', async (t) => {
  let checkedByZarrita = 0;
  await forSeedsInTurn(t, 24, 'same results and errors', async (random) => {
    const { twin, codecs, chunkShape, transposes, bytes, list } = randomCase(random);
    const outer = transposes();
    const order = outer.reduce(
      (axes, { configuration }) => configuration.order.map((axis) => axes[axis]),
      list((_, i) => i),
    );
    const shards = sharding(
      order.map((axis) => chunkShape[axis]),
      {
        codecs,
        index_codecs: [bytes(), ...(random.chance(0.7) ? [CRC] : [])],
        index_location: random.pick(['start', 'end']),
      },
    );
    const files = storeOfArray(
      twin,
      chunkShape.map((size) => size * random.between(1, 3)),
      [...outer, shards],
      7,
    );
    const store = random.chance(0.3) ? await overHttp(t, files) : onDisk(files);
    await expectLikeMemory(random, await open(store), twin, { writes: false });
    if (outer.length > 0 || codecs.filter(({ name }) => name === 'transpose').length > 1) return;
    // Where zarrita is right, it vouches for the shards that were laid out here.
    deepStrictEqual(valuesOf(nd.from(await zarr.get(await zarr.open.v3(store)))), valuesOf(twin));
    checkedByZarrita++;
  });
  t.ok(checkedByZarrita > 3);
  const square = storeOfArray(
    array([
      [1, 2],
      [3, 4],
    ]),
    [2, 2],
    [transposeTo([1, 0]), sharding([2, 2])],
  );
  t.deepEqual(valuesOf(await read(await open(onDisk(square)))), [
    [1, 2],
    [3, 4],
  ]);
});

test('a shard that is cut anywhere is an error, and one that is rewritten is read anew', async (t) => {
  const x = array([1, 2, 3, 4, 0, 0, 5, 0], { dtype: 'int32' });
  for (const settings of [{}, { index_location: 'start' }, { index_location: 'start', index_codecs: [BYTES] }]) {
    const files = storeOfArray(x, [8], [sharding([2], settings)]);
    const whole = files.get('/c/0');
    const disk = onDisk(files);
    const stored = [await open(disk), await open(await overHttp(t, files))];
    const replace = (bytes) => (files.set('/c/0', bytes), disk.set('/c/0', bytes));
    for (const length of [1, 20, whole.length - 16, whole.length - 8, whole.length - 1]) {
      await replace(whole.subarray(0, length));
      for (const one of stored) {
        t.notEqual(await rejectionOf(read(one)), 'no error', `${length} of ${whole.length} bytes`);
      }
    }
    await replace(storeOfArray(nd.flip(x), [8], [sharding([2], settings)]).get('/c/0'));
    for (const one of stored) t.deepEqual(valuesOf(await read(one)), valuesOf(nd.flip(x)));
  }
});

test('a wrong crc32c is an error: on a chunk, on an inner chunk and on an index', async (t) => {
  // RFC 3720 gives this checksum for 32 zero bytes.
  const known = storeOfMetadata({
    shape: [32],
    data_type: 'uint8',
    chunkShape: [32],
    codecs: [BYTES, CRC],
    fill_value: 1,
  });
  known.set('/c/0', Uint8Array.of(...Array(32).fill(0), 0xaa, 0x36, 0x91, 0x8a));
  t.equal(await read(await open(known), 5), 0);
  await forSeedsInTurn(t, 20, 'any flipped bit shows', async (random) => {
    const files = storeOfArray(
      array([1, 2, 3, 4]),
      [4],
      random.pick([[BYTES, CRC], [sharding([2], { codecs: [BYTES, CRC] })]]),
    );
    const bytes = files.get('/c/0');
    bytes[random.between(0, bytes.length - 1)] ^= 1 << random.between(0, 7);
    match(await rejectionOf(read(await open(onDisk(files)))), /fails its crc32c checksum/);
  });
});

test('fill values are read exactly, and fill the rest of a chunk that is partly written', async (t) => {
  const cases = [
    ['float32', '"0x7fc00000"', NaN],
    ['float32', '"0x3f800000"', 1],
    ['float64', '"0x8000000000000000"', -0],
    ['float64', '100000000000000000000', 1e20],
    ['uint64', '18446744073709551615', 2n ** 64n - 1n],
    ['int64', '-9007199254740993', -(2n ** 53n) - 1n],
    ['bool', 'true', true],
  ];
  const storeWith = (dtype, json) => {
    const store = storeOfMetadata({ shape: [3], data_type: dtype, chunkShape: [4], fill_value: 'FILL' });
    return store.set('/zarr.json', Buffer.from(String(store.get('/zarr.json')).replace('"FILL"', json)));
  };
  for (const [dtype, json, fill] of cases) {
    const store = storeWith(dtype, json);
    const zero = nd.zeros([1], { dtype }).get(0);
    const x = await open(store);
    t.equal(await read(x, 0), fill);
    await write(x, zero, 1);
    t.deepEqual([...(await (await zarr.open.v3(store)).getChunk([0])).data], [fill, zero, fill, fill], json);
  }
  for (const [dtype, json] of [
    ['int8', '300'],
    ['int32', '"NaN"'],
    ['float32', '"0x7fc0"'],
  ]) {
    const x = await open(storeWith(dtype, json));
    for (const action of [read(x), write(x, 0, 0)]) t.match(await rejectionOf(action), /the fill_value/);
  }
});

test('what is not known to be read rightly is refused by name, before a chunk is touched', async (t) => {
  const delta = { name: 'numcodecs.delta', configuration: {} };
  const cases = [
    [{ storage_transformers: [{ name: 'offset' }] }, /storage_transformers, here 'offset'/],
    [{ novelty: { must_understand: true } }, /'novelty'/],
    [{ chunk_grid: { name: 'rectilinear', configuration: { chunk_shape: [2, 2] } } }, /'rectilinear'/],
    [{ codecs: [BYTES, { name: 'brotli' }] }, /'brotli'/],
    [{ codecs: [{ name: 'packbits' }] }, /'packbits'/],
    [{ codecs: [transposeTo([0, 0]), BYTES] }, /transpose/],
    [{ codecs: [delta, transposeTo([1, 0]), BYTES] }, /transpose after a delta/],
    [{ codecs: [sharding([1, 1]), GZIP] }, /'gzip' around sharding_indexed/],
    [{ codecs: [sharding([2, 2], { codecs: [sharding([1, 1])] })] }, /'sharding_indexed'/],
    [{ codecs: [sharding([1, 1], { index_codecs: [BYTES, GZIP] })] }, /'gzip' on the index/],
    [{ codecs: [sharding([1, 1], { index_location: 'middle' })] }, /'middle'/],
    [{ codecs: [sharding([3, 1])] }, /do not divide/],
  ];
  for (const [fields, message] of cases) {
    const files = storeOfMetadata({ shape: [2, 2], data_type: 'int32', chunkShape: [2, 2], ...fields });
    const touch = (key) => (key === '/zarr.json' ? files.get(key) : t.fail(`${key} was touched`));
    t.match(await rejectionOf(read(await open({ get: touch, getRange: touch }))), message);
  }
  const escapeControls = { storage_transformers: [], novelty: { must_understand: false } };
  t.equal(
    await read(
      await open(storeOfMetadata({ shape: [], data_type: 'int8', chunkShape: [], fill_value: 3, ...escapeControls })),
    ),
    3,
  );
});

test('arrays of rank 0, and big-endian single bytes, are read and written', async (t) => {
  const scalar = await open(storeOfArray(nd.scalar2ndarray(5), [], [BYTES]));
  t.deepEqual([await read(scalar), await read(await write(scalar, 6))], [5, 6]);
  const mask = array([true, false, false, false, true], { dtype: 'bool' });
  const store = storeOfArray(mask, [5], [{ name: 'bytes', configuration: { endian: 'big' } }], false);
  t.deepEqual(valuesOf(await read(await open(store))), valuesOf(mask));
});

test('a cache that never forgets is named, and loses no write', async (t) => {
  const settings = { shape: [4], chunkShape: [4], dtype: 'uint8' };
  const handMade = (inner, cache = new Map()) => ({
    get: (key) => (cache.has(key) ? cache : cache.set(key, inner.get(key))).get(key),
    set: (key, bytes) => inner.set(key, bytes),
  });
  for (const [cache, index] of [
    [zarr.withByteCaching, 0],
    [zarr.withByteCaching, ':'],
    [handMade, 0],
  ]) {
    const inner = new Map();
    await zarr.create(inner, settings);
    const cached = await zarr.open.v3(cache(inner));
    await zarr.get(cached);
    t.match(await rejectionOf(write(openZarr(cached), 1, index)), /withByteCaching/);
    for (const action of [write(openZarr(cached), 2, 1), read(openZarr(cached))]) {
      t.match(await rejectionOf(action), /^Error: The store .* cache/);
    }
    t.deepEqual([...inner.get('/c/0')], index === 0 ? [1, 0, 0, 0] : [1, 1, 1, 1]);
  }
  const store = zarr.withRangeCoalescing(new FileSystemStore(scratchFolder()));
  await zarr.create(store, settings);
  await Promise.all([await open(store), await open(store)].map((x, i) => write(x, i + 1, i)));
  t.deepEqual(valuesOf(await read(await open(store))), [1, 2, 0, 0], 'two arrays over one store take turns');
});

test("an array with an extension, or with no stored metadata, gives its own getChunk's chunks", async (t) => {
  const store = storeOfArray(array([1, 2]), [2], [BYTES]);
  const doubled = zarr.defineArrayExtension((inner) => ({
    getChunk: async (...args) =>
      inner.getChunk(...args).then((chunk) => ({ ...chunk, data: chunk.data.map((value) => 2 * value) })),
  }));
  t.deepEqual(valuesOf(await read(openZarr(doubled(await zarr.open.v3(store))))), [2, 4]);
  const hex = storeOfMetadata({ shape: [1], data_type: 'float32', chunkShape: [1], fill_value: '0x7fc00000' });
  t.match(await rejectionOf(read(openZarr(doubled(await zarr.open.v3(hex))))), /array extension and the fill_value/);

  const opened = await zarr.open.v3(store);
  store.set('/zarr.json', storeOfArray(array([1], { dtype: 'int8' }), [2], [BYTES]).get('/zarr.json'));
  t.match(await rejectionOf(read(openZarr(opened))), /has changed since it was opened/);
  store.delete('/zarr.json');
  t.equal(await read(openZarr(opened), 1), 2);
  t.match(await rejectionOf(write(openZarr(opened), 0)), /nothing was stored: its store has no metadata/);
});

test('a fault that may pass is tried again, and no error shows the query', async (t) => {
  const files = storeOfArray(array([1, 2]), [2], [sharding([1])]);
  let faults = [];
  const x = await open(await overHttp(t, files, (request, response) => faults.shift()?.(response)));
  faults = [
    (response) => response.writeHead(503).end(),
    undefined,
    (response) => response.destroy(),
    undefined,
    undefined,
    (response) => response.writeHead(429).end(),
  ];
  t.deepEqual([valuesOf(await read(x)), faults], [[1, 2], []]);
  faults = [(response) => response.writeHead(403).end()];
  t.match(await rejectionOf(read(x)), /403/);
  faults = [undefined, (response) => response.end(files.get('/c/0'))];
  const message = await rejectionOf(read(x));
  t.ok(/ignored the Range header/.test(message) && !message.includes('secret'), message);
});
