import { mkdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import { openArrays, read, write } from 'ndkit';
import { countOpenFiles, lacksSockets, rejectionOf, serveFolder, writeFolder } from 'ndkit-tools/testing';

const GROUP = { zarr_format: 2 };
const ARRAY = { zarr_format: 2, shape: [2], chunks: [2], dtype: '|u1', compressor: null, fill_value: 7 };
const LEADING_OUT = [
  '../secret',
  '/secret',
  'a/../../secret',
  '..\\secret',
  'http://127.0.0.1:1/secret',
  '.. /secret',
  'a\0',
  '\ud800',
];
const lacksLinks = process.platform === 'win32';

test(
  'no name in consolidated metadata leads outside the store, or reaches a prototype',
  { skip: lacksSockets },
  async (t) => {
    const plain = ['__proto__', 'toString', '%2e%2e/secret', 'a?b#c', 'file:secret'];
    const metadata = Object.fromEntries([...LEADING_OUT, ...plain].map((name) => [`${name}/.zarray`, ARRAY]));
    const server = await serveFolder(t, writeFolder({ 'store/.zmetadata': { metadata }, 'secret/0': 'no' }));
    const { arrays, errors } = await openArrays(`${server.url}/store/`);
    t.deepEqual([Object.keys(arrays).sort(), Object.keys(errors).sort()], [plain.toSorted(), LEADING_OUT.toSorted()]);
    for (const name of plain) t.equal(await read(arrays[name], 0), 7);
    t.deepEqual(
      server.requests.filter(({ url }) => !url.startsWith('/store/')),
      [],
    );
    t.equal(Object.getPrototypeOf(arrays), null);
  },
);

test("no file name in a model's index leads outside its folder", { skip: lacksSockets }, async (t) => {
  const files = [...LEADING_OUT, '', 5, null];
  const folder = writeFolder({ 'model/index.json': { weight_map: { ...files } }, secret: 'no' });
  const server = await serveFolder(t, folder);
  for (const base of [folder, server.url]) {
    const { errors } = await openArrays(`${base}/model/index.json`);
    t.equal(Object.values(errors).filter(({ message }) => /not a plain path/.test(message)).length, files.length);
  }
  t.equal(server.requests.length, 1);
});

test('a member with bad metadata is listed with its cause, beside the others', async (t) => {
  const V3 = {
    zarr_format: 3,
    node_type: 'array',
    shape: [2],
    data_type: 'uint8',
    codecs: [],
    chunk_key_encoding: 'default',
    chunk_grid: { name: 'regular', configuration: { chunk_shape: [2] } },
  };
  const cases = [
    ['{"shape": [2', /not JSON/],
    [{ ...ARRAY, dimension_separator: '/../' }, /separator/],
    [{ ...ARRAY, zarr_format: 1 }, /zarr_format 1/],
    ...[[-1], '2', [1e30], null].map((shape) => [{ ...ARRAY, shape }, /the shape/]),
    ...[[0], [1, 1], undefined].map((chunks) => [{ ...ARRAY, chunks }, /chunk shape/]),
    [{ ...ARRAY, shape: Array(65).fill(1) }, /64/],
    [{ ...ARRAY, shape: [2 ** 40, 2 ** 40], chunks: [1, 1] }, /too many elements/],
    [{ ...ARRAY, dtype: 'generic' }, /the dtype/],
    [{ ...ARRAY, filters: 5 }, /the filters/],
    [{ ...ARRAY, filters: [null] }, /the codec/],
    [{ ...ARRAY, compressor: { id: 'pickle' } }, /pickle/],
    [{ ...ARRAY, dtype: '<c8', filters: [{ id: 'bitround', keepbits: 3 }] }, /bitround filter on complex64/],
    [{ ...V3, chunk_grid: null }, /chunk grid/],
    [{ ...V3, chunk_key_encoding: { name: 'hash' } }, /key encoding 'hash'/],
    [{ ...V3, codecs: [{ name: 'sharding_indexed' }] }, /inner chunks/],
  ];
  const files = cases.map(([fields], i) => [`${i}/${fields.node_type ? 'zarr.json' : '.zarray'}`, fields]);
  const good = { 'good/zarr.json': { ...V3, dimension_names: [5] }, 'notes/a.txt': '', '.DS_Store': '' };
  const open = countOpenFiles();
  const { arrays, errors } = await openArrays(writeFolder({ '.zgroup': GROUP, ...good, ...Object.fromEntries(files) }));
  t.deepEqual([Object.keys(arrays), arrays.good.axisNames, await read(arrays.good, 0)], [['good'], undefined, 0]);
  // The last test's sockets may close meanwhile.
  t.ok(countOpenFiles() <= open, 'no file is left open');
  cases.forEach(([, message], i) => t.match(errors[i].message, message));
});

test('too many members, too deep a nest and too much metadata are refused', { skip: lacksSockets }, async (t) => {
  const many = Object.fromEntries(Array.from({ length: 50_001 }, (_, i) => [i, {}]));
  const folder = writeFolder({
    'many/zarr.json': { node_type: 'group', consolidated_metadata: { metadata: many } },
    'deep/.zmetadata': { metadata: { [`${'a/'.repeat(33)}.zarray`]: ARRAY } },
    ...Object.fromEntries(Array.from({ length: 34 }, (_, depth) => [`deep/${'a/'.repeat(depth)}.zgroup`, GROUP])),
    'large/zarr.json': '{',
  });
  truncateSync(join(folder, 'large/zarr.json'), 2 ** 26 + 1);
  const server = await serveFolder(t, folder);
  t.match(await rejectionOf(openArrays(`${server.url}/many`)), /RangeError: .* more than 50000 members/);
  for (const base of [folder, server.url]) {
    t.match(await rejectionOf(openArrays(`${base}/deep`)), /RangeError: .* more than 32 deep/);
    t.match(await rejectionOf(openArrays(`${base}/large`)), /RangeError: .* more than the 67108864 bytes/);
  }
});

test('links are read, but a cycle is refused, and nothing is written through one', { skip: lacksLinks }, async (t) => {
  const folder = writeFolder({
    'store/.zgroup': GROUP,
    'store/g/.zgroup': GROUP,
    'store/x/.zarray': { ...ARRAY, shape: [6] },
    'other/.zarray': ARRAY,
    file: 'ab',
  });
  const link = (target, path) => symlinkSync(join(folder, target), join(folder, 'store', path));
  link('other', 'linked');
  link('none', 'broken');
  link('file', 'x/0');
  link('none', 'x/1');
  mkdirSync(join(folder, 'store/x/2'));
  const { arrays, errors } = await openArrays(join(folder, 'store'), { writable: true });
  t.deepEqual([await read(arrays.linked, 0), await read(arrays.x, 0), Object.keys(errors)], [7, 97, ['broken']]);
  t.match(await rejectionOf(read(arrays.x, 2)), /link that leads nowhere/);
  t.match(await rejectionOf(read(arrays.x, 4)), /is not a file/);
  t.match(await rejectionOf(write(arrays.linked, 1)), /link out of its group/);
  t.match(await rejectionOf(write(arrays.x, 1, ':2')), /is a link, so it is not written/);
  t.equal(readFileSync(join(folder, 'file'), 'utf8'), 'ab');
  link('store', 'g/back');
  t.match(await rejectionOf(openArrays(join(folder, 'store'))), /cycle of links, at 'g\/back'/);
});
