import test from 'tape';
import { encodeNpy, from, set, zeroTo } from 'ndkit';
import { arange, valuesOf } from 'ndkit-tools/testing';
import scijs from 'ndarray';
import * as npyjs from 'npyjs';
import * as np from 'numpy-ts';
import { Tensor } from 'onnxruntime-common';
import * as zarr from 'zarrita';
import { stdlib } from '../install.js';

test('from reads scijs ndarrays of every dtype, and their views', (t) => {
  const buffers = {
    uint8c: Uint8ClampedArray,
    int64: BigInt64Array,
    uint64: BigUint64Array,
    float32: Float32Array,
    generic: Array,
  };
  for (const [dtype, Kind] of Object.entries(buffers)) t.equal(from(scijs(new Kind(2))).dtype, dtype);
  t.equal(from(scijs(Buffer.alloc(2))).dtype, 'uint8');
  const view = scijs(Float64Array.from(zeroTo(24)), [2, 3, 4])
    .pick(1)
    .transpose(1, 0)
    .step(-2, 1);
  t.deepEqual(valuesOf(from(view)), [
    [15, 19, 23],
    [13, 17, 21],
  ]);
  set(from(view), -1, 0, 1);
  t.deepEqual([view.get(0, 1), from(view.pick(1, 2)).get()], [-1, 21]);
  const items = [1, 2];
  set(from(scijs({ length: 2, get: (i) => items[i], set: (i, value) => (items[i] = value) })), 9, 1);
  t.deepEqual(items, [1, 9]);
  t.end();
});

test('from reads onnxruntime tensors', (t) => {
  const tensor = new Tensor('float32', [1, 2, 3, 4], [2, 2]);
  t.deepEqual(
    [from(tensor).data === tensor.data, valuesOf(from(tensor))],
    [
      true,
      [
        [1, 2],
        [3, 4],
      ],
    ],
  );
  const others = [
    new Tensor('bool', [true]),
    new Tensor('float16', new Uint16Array([0x3800])),
    new Tensor('int64', [5n], []),
  ];
  t.deepEqual(others.map(from).map(valuesOf), [[true], [0.5], 5n]);
  t.throws(() => from(new Tensor('int4', new Uint8Array(1), [2])), /'int4'/);
  t.throws(() => from(new Tensor('string', ['a'])), /'string'/);
  t.end();
});

test('from reads zarrita chunks, in any axis order', async (t) => {
  const create = (dtype, codecs) =>
    zarr.create(zarr.root(new Map()), { shape: [2, 3], chunkShape: [2, 3], dtype, codecs });
  const stored = await create('int32', [
    { name: 'transpose', configuration: { order: [1, 0] } },
    { name: 'bytes', configuration: { endian: 'little' } },
  ]);
  await zarr.set(stored, null, { data: Int32Array.from(zeroTo(6)), shape: [2, 3], stride: [3, 1] });
  t.deepEqual(valuesOf(from(await zarr.get(stored))), [
    [0, 1, 2],
    [3, 4, 5],
  ]);
  const flags = await zarr.get(await create('bool'));
  set(from(flags), true, 0, 1);
  t.deepEqual([from(flags).dtype, flags.data.get(1)], ['bool', true]);
  t.throws(
    () => from({ data: new zarr.ByteStringArray(1, 2), shape: [2], stride: [1] }),
    /Cannot read data of the class/,
  );
});

test('from reads numpy-ts views, at their offset', (t) => {
  const matrix = np.array([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  t.deepEqual(valuesOf(from(matrix.slice('1', '::-1'))), [6, 5, 4]);
  set(from(matrix.T), 0, 2, 1);
  t.equal(matrix.get([1, 2]), 0);
  const texts = { bool: 'true', float16: '1', complex128: '1 + 0i', int64: '1' };
  for (const [dtype, text] of Object.entries(texts)) {
    t.deepEqual(valuesOf(from(np.ones([3], dtype).slice('1:'))).map(String), [text, text], dtype);
  }
  t.end();
});

test('from reads what npyjs loads from our files', async (t) => {
  for (const dtype of ['int64', 'int8', 'float32', 'float16']) {
    const x = arange([2, 3], { dtype, order: 'column-major' });
    t.deepEqual(valuesOf(from(await npyjs.load(encodeNpy(x).buffer))), valuesOf(x), dtype);
  }
});

test("from reads stdlib's ndarrays and their JSON", (t) => {
  const theirs = stdlib('ndarray/slice')(
    stdlib('ndarray/array')([
      [1, 2],
      [3, 4],
    ]),
    null,
    1,
  );
  for (const x of [from(theirs), from(JSON.parse(JSON.stringify(theirs)))]) {
    t.deepEqual([valuesOf(x), x.flags.READONLY], [[2, 4], true]);
  }
  t.end();
});
