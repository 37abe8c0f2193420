import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import test from 'tape';
import { from } from '@ndkit/ndarray-from';
import { Complex64Array, Slice, array, copy, get, ndarray2fancy, slice, zeros } from 'ndkit';
import { ALL_DTYPES, arange, valuesOf } from 'ndkit-tools/testing';

const six = () => new Float32Array([1, 2, 3, 4, 5, 6]);

test("from wraps other libraries' fields without copying", (t) => {
  const data = six();
  const sources = {
    scijs: { data, shape: [2, 2], stride: [-3, 2], offset: 3, dtype: 'float32', order: [1, 0] },
    transformers: { data, dims: [2, 3], type: 'float32', stride: () => [3, 1] },
    zarrita: { data, shape: [2, 3], stride: [1, 2] },
    tensorflow: { shape: [2, 3], strides: [3], dtype: 'float32', data: async () => data, dataSync: () => data },
    numpyTs: { data, shape: [2, 1], strides: [1, 1], dtype: 'float16', storage: { offset: 4 } },
    npyjs: { data, shape: [2, 3], dtype: 'f4', fortranOrder: true },
  };
  const firstRows = {
    scijs: [4, 6],
    transformers: [1, 2, 3],
    zarrita: [1, 3, 5],
    tensorflow: [1, 2, 3],
    numpyTs: [5],
    npyjs: [1, 3, 5],
  };
  for (const [name, source] of Object.entries(sources)) {
    t.deepEqual([from(source).data === data, valuesOf(from(source))[0]], [true, firstRows[name]], name);
  }
  t.end();
});

test('from reads images, flat and nested arrays, and ndarrays', (t) => {
  const summary = (value) => [from(value).dtype, ...from(value).shape];
  t.deepEqual(summary({ data: Buffer.alloc(18), width: 3, height: 2 }), ['uint8', 2, 3, 3]);
  t.deepEqual(summary({ data: Buffer.alloc(6), info: { width: 3, height: 2, channels: 1 } }), ['uint8', 2, 3, 1]);
  t.deepEqual([[true], [[1n]]].map(summary), [
    ['bool', 1],
    ['int64', 1, 1],
  ]);
  t.deepEqual([six(), new Complex64Array(2), [[1], [2]], ndarray2fancy(zeros([]))].map(summary), [
    ['float32', 6],
    ['complex64', 2],
    ['float64', 2, 1],
    ['float64'],
  ]);
  t.end();
});

test('from reads raw storage as the dtype that it stands for', (t) => {
  const read = (type, data, length = data.length) => valuesOf(from({ type, data, dims: [length] })).map(String);
  t.deepEqual(read('bool', new Uint8Array([1, 0])), ['true', 'false']);
  t.deepEqual(read('float16', new Uint16Array([0x3c00, 0xc000])), ['1', '-2']);
  t.deepEqual(read('complex64', six(), 3), ['1 + 2i', '3 + 4i', '5 + 6i']);
  t.equal(from({ data: new BigInt64Array(1), shape: [1], dtype: 'i8' }).dtype, 'int64');
  t.deepEqual(
    [from({ data: [true], shape: [1], dtype: 'b1' }).dtype, from({ data: ['a'], shape: [1], dtype: 'array' }).dtype],
    ['bool', 'generic'],
  );
  t.end();
});

test('from refuses, by name, what it cannot read rightly', (t) => {
  t.throws(() => from({ data: new Int8Array(1), dims: [2], type: 'int4' }), /TypeError: .*'int4'/);
  t.throws(() => from({ data: ['a'], dims: [1], type: 'string' }), /'string'/);
  t.throws(() => from({ data: six(), shape: [6], dtype: 'int32' }), /Float32Array data as int32/);
  t.throws(() => from({ data: [1, 2], shape: [2], dtype: 'c8' }), /plain values as complex64/);
  t.throws(() => from({ data: six(), shape: [2, 2] }), /6 elements of float32 as shape \[2, 2\]/);
  t.throws(() => from({ data: six(), width: 2, height: 2 }), /image of 2 by 2/);
  t.throws(() => from({ data: six(), shape: [2, 3], strides: [12, 4] }), /its buffer has 6/);
  t.throws(() => from(new ArrayBuffer(8)), /Cannot read ArrayBuffer/);
  t.throws(() => from(5), TypeError);
  t.end();
});

test('every dtype survives JSON and structuredClone, with NaN, infinities and -0', (t) => {
  const floats = [NaN, Infinity, -Infinity, -0];
  const samples = {
    bool: [true, false, true, true],
    generic: [NaN, 'NaN', 5n, { a: 1 }],
    int64: [-(2n ** 63n), 0n, 1n, 2n],
    uint64: [2n ** 64n - 1n, 0n, 1n, 2n],
  };
  for (const dtype of ALL_DTYPES) {
    const values =
      samples[dtype] ??
      (dtype.startsWith('float')
        ? floats
        : dtype.startsWith('complex')
          ? floats.map((im) => ({ re: 1, im }))
          : [1, 2, 3, 4]);
    const x = slice(array(values, { dtype, shape: [2, 2], order: 'column-major' }), Slice(null, null, -1), null);
    for (const back of [from(JSON.parse(JSON.stringify(x))), from(structuredClone(x))]) {
      t.deepEqual(
        [back.dtype, back.order, back.flags.READONLY, valuesOf(back)],
        [dtype, 'column-major', true, valuesOf(x)],
        dtype,
      );
    }
  }
  t.end();
});

test('stored JSON is checked', (t) => {
  const stored = { type: 'ndarray', dtype: 'float64', order: 'row-major', shape: [2], strides: [2], data: [1, 2] };
  t.deepEqual(valuesOf(from(stored)), [1, 2]);
  for (const change of [{ data: [1, null] }, { shape: [1e12] }, { dtype: 'x' }, { data: [1, '2'] }]) {
    t.throws(() => from({ ...stored, ...change }), TypeError);
  }
  t.end();
});

test('an ndarray reaches a worker by transfer and by shared memory', async (t) => {
  const code = `import { parentPort } from 'node:worker_threads';
    import { from, set } from '${new URL('../../../ndkit/dist/index.js', import.meta.url)}';
    parentPort.on('message', (message) => parentPort.postMessage(set(from(message), 9, 0)));`;
  const worker = new Worker(new URL(`data:text/javascript,${encodeURIComponent(code)}`));
  t.teardown(() => worker.terminate());
  const moved = copy(arange([300], { dtype: 'float16' }));
  worker.postMessage(get(moved, '2::-1'), [moved.data.buffer]);
  t.deepEqual([valuesOf(from((await once(worker, 'message'))[0])), moved.data.length], [[9, 1, 0], 0]);
  const shared = array(new Int32Array(new SharedArrayBuffer(8)));
  worker.postMessage(get(shared, '1:'));
  await once(worker, 'message');
  t.deepEqual(valuesOf(shared), [0, 9]);
});
