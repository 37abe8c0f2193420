import { readFileSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import test from 'tape';
import { array, encodeNpy, encodeNpz, get, openArrays, read, write } from 'ndkit';
import {
  arange,
  expectArrays,
  expectLikeMemory,
  forSeedsInTurn,
  rejectionOf,
  valuesOf,
  writeFolder,
  writePythonFolders,
} from 'ndkit-tools/testing';

const [parent, expected] = writePythonFolders();
const at = (...names) => join(parent, ...names);

// A name with a question mark cannot be a folder's there.
const skip = process.platform === 'win32';

test('openArrays reads the folders that zarr, xarray and safetensors wrote', { skip }, async (t) => {
  for (const name of Object.keys(expected).filter((name) => name !== 'memory-maps')) {
    await expectArrays(t, await openArrays(at(name)), expected[name], name);
  }
  await expectArrays(t, await openArrays(at('model/model.safetensors.index.json')), expected.model, 'by its index');
  await expectArrays(
    t,
    await openArrays(pathToFileURL(at('tree-2/.zmetadata'))),
    expected['tree-2'],
    'by its metadata',
  );
  await expectArrays(t, await openArrays(at('tree-3/zipped')), { '': expected['tree-3'].zipped }, 'one array');
});

test('attributes and metadata are plain records', async (t) => {
  for (const version of [2, 3]) {
    const { arrays, metadata } = await openArrays(at(`climate-${version}`));
    const { units, lowest, gap } = arrays.temperature.attributes;
    t.deepEqual([{ ...metadata }, units, lowest, gap], [{ title: 'Klima' }, 'K', -Infinity, NaN]);
    const tree = await openArrays(at(`tree-${version}`));
    t.deepEqual(
      [Object.keys(tree.metadata), tree.metadata.polluted, tree.arrays.toString],
      [['__proto__'], undefined, undefined],
    );
    t.deepEqual([Object.keys(tree.errors), Object.keys(tree.arrays).includes('a/dates')], [['a/dates'], false]);
  }
  t.equal((await openArrays(at('model'))).metadata.total_size, 46);
});

test('a file is told by what it holds', async (t) => {
  const x = arange([2, 3], { dtype: 'int16' });
  const folder = writeFolder({
    'a.npz': encodeNpy(x),
    'b.npy': encodeNpz({ x }),
    'c.json': { a: 1 },
    d: gzipSync('x'),
    e: '',
  });
  const lone = (await openArrays(join(folder, 'a.npz'))).arrays[''];
  t.deepEqual(
    [lone.storedType, lone.chunkShape, lone.attributes, lone.axisNames],
    ['<i2', undefined, undefined, undefined],
  );
  t.deepEqual(
    valuesOf(await read((await openArrays(new Blob([readFileSync(join(folder, 'b.npy'))]))).arrays.x)),
    valuesOf(x),
  );
  t.deepEqual(
    Object.keys((await openArrays(readFileSync(at('model/model-00002-of-00002.safetensors')))).arrays).sort(),
    ['head.bias', 'step'],
  );
  for (const [source, message, options] of [
    [join(folder, 'c.json'), /no weight_map/],
    [join(folder, 'd'), /but a gzip file/],
    [join(folder, 'e'), /not a .npy, .npz or .safetensors file/],
    [join(folder, 'f'), /ENOENT/],
    [folder, /neither a Zarr store nor/],
    [readFileSync(at('model/model.safetensors.index.json')), /by its path or URL/],
    [5, /TypeError: Expected source/],
    [join(folder, 'b.npy'), /TypeError: Only a .npy file or a Zarr store/, { writable: true }],
    ['http://127.0.0.1:1/a.npy', /TypeError: A URL cannot/, { writable: true }],
    [folder, /TypeError: .*writeable/, { writeable: true }],
    [at('tree-2'), /AbortError/, { signal: AbortSignal.abort() }],
  ]) {
    t.match(await rejectionOf(openArrays(source, options)), message);
  }
  await write((await openArrays(join(folder, 'a.npz'), { writable: true })).arrays[''], 9, 0, 0);
  t.equal(await read(lone, 0, 0), 9);
});

test('a Zarr store on disk is written as set would, with gzip, float16 and complex numbers too', async (t) => {
  const [own] = writePythonFolders();
  for (const version of [2, 3]) {
    const folder = join(own, `tree-${version}`);
    t.match(await rejectionOf(write((await openArrays(folder)).arrays.zipped, 1)), /writable: true/);
    const { arrays } = await openArrays(folder, { writable: true });
    await forSeedsInTurn(t, 2, `version ${version}`, async (random) => {
      for (const name of ['zipped', 'a/long', 'constructor']) {
        await expectLikeMemory(random, arrays[name], await read(arrays[name]));
      }
    });
    await write(arrays['a/b/half'], 1.5, -1, 0);
    await write(arrays['a/complex'], 2, -1, 0);
    t.deepEqual(valuesOf(await read(arrays['a/b/half'], '-1, :2')), [1.5, 0.5]);
    t.deepEqual(
      valuesOf(await read(arrays['a/complex'], '-1, :2')).map(({ re, im }) => [re, im]),
      [
        [2, 0],
        [1, NaN],
      ],
    );
    t.match(await rejectionOf(write(arrays.text, 'a')), /Text can only be read/);

    const again = (await openArrays(join(folder, 'zipped'), { writable: true })).arrays[''];
    await write(again, 0);
    await Promise.all([write(again, 1, 0, 0), write(arrays.zipped, 2, 1, 2)]);
    const chunk = gunzipSync(readFileSync(join(folder, 'zipped', version === 2 ? '0.0' : 'c/0/0')));
    t.deepEqual([chunk.readInt32BE(0), chunk.readInt32BE(20)], [1, 2], 'two openings take turns');
  }
  const { arrays } = await openArrays(join(own, 'tree-3'), { writable: true });
  t.match(await rejectionOf(write(arrays['shards/end'], 1)), /cannot write shards/);
});

test('a short chunk, a short shard and a store that has gone are errors', async (t) => {
  const folder = join(writePythonFolders()[0], 'tree-3');
  const { arrays } = await openArrays(folder);
  for (const name of ['constructor', 'zipped', 'shards/start', 'shards/end']) {
    const path = join(folder, name, 'c/0/0');
    truncateSync(path, readFileSync(path).length - 2);
    t.match(await rejectionOf(read(arrays[name])), /cut short or malformed/, name);
  }
  rmSync(folder, { recursive: true });
  t.match(await rejectionOf(read(arrays['a/long'])), /ENOENT/);
});

test("a shard that is missing, or lacks a tensor, does not hide the model's other tensors", async (t) => {
  const folder = join(writePythonFolders()[0], 'model');
  const index = JSON.parse(readFileSync(join(folder, 'model.safetensors.index.json'), 'utf8'));
  Object.assign(index.weight_map, { gone: 'gone.safetensors', absent: index.weight_map.step });
  const { arrays, errors } = await openArrays(join(writeFolder({ 'index.json': index }, folder), 'index.json'));
  t.match(errors.gone.message, /^In 'gone.safetensors': .*ENOENT/);
  t.throws(() => arrays.absent, /has no tensor named 'absent'/);
  t.deepEqual(valuesOf(await read(arrays['head.bias'], '::-1')), valuesOf(get(array([0, 1, 2]), '::-1')));
});
