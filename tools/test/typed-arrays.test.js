// Outside stdlib's slice family, a typed array is a vector over the same memory.
import { deepStrictEqual } from 'node:assert';
import test from 'tape';
import * as nd from 'ndkit';
import { bytesOf, TYPED_DTYPES, valuesOf } from 'ndkit-tools/testing';

const { array, copy, get, set } = nd;
const bufferOf = (dtype) => copy(array([3, 0, 1, 0, 2, 5]), { dtype }).data;

/** Each function that takes an array, with arguments that suit any dtype. */
const CALLS = {
  get: (x) => [get(x, -1), get(x, '::-2'), get(x, [4, 0])],
  copy: (x) => [copy(x), copy(x, { dtype: 'float32' })],
  map: (x) => nd.map(x, (value, [i]) => i % 2 === 0),
  reshape: (x) => nd.reshape(x, [2, -1]),
  transpose: (x) => nd.transpose(x, [0]),
  broadcastArray: (x) => nd.broadcastArray(x, [2, 6]),
  ndarray2array: nd.ndarray2array,
  ndarray2fancy: (x) => nd.from(nd.ndarray2fancy(x)['1:']),
  nditerSelectDimension: (x) => [...nd.nditerSelectDimension(x, 0)],
  strides: (x) => [nd.stride(x, -1), nd.strides(x)],
  encodeNpy: nd.encodeNpy,
  encodeNpz: (x) => nd.encodeNpz({ x }),
};

test('a typed array gives what the ndarray over it does', (t) => {
  for (const dtype of TYPED_DTYPES) {
    for (const [name, call] of Object.entries(CALLS)) {
      const data = bufferOf(dtype);
      t.doesNotThrow(() => deepStrictEqual(call(data), call(array(data))), `${name} of ${dtype}`);
    }
  }
  t.deepEqual(valuesOf(get(nd.array2fancy(Int8Array.of(1, 2)), '::-1')), [2, 1]);
  t.end();
});

test('views of a typed array, and writes to one, reach its own memory', (t) => {
  const whole = Float32Array.of(9, 1, 2, 3, 4);
  const data = whole.subarray(1);
  for (const view of [get(data, '1:'), nd.reshape(data, [2, 2]), nd.broadcastArray(data, [2, 4])]) {
    t.equal(view.data, data);
  }
  t.equal(set(data, get(data, '::-1')), data);
  t.deepEqual([...whole], [9, 4, 3, 2, 1]);
  nd.ndarray2fancy(data)['::2'] = 0;
  t.deepEqual([...data], [0, 3, 0, 1]);
  t.equal(nd.map(data, (value, subscripts, given) => given === data).get(0), true);
  t.throws(() => set(new Uint8Array(1), 300), /300 does not fit uint8/);
  t.end();
});

test('a typed array serves as out, and in the functions that take lists of arrays', (t) => {
  const out = new Float32Array(2);
  const writes = [
    [() => copy(Int8Array.of(1, 2), { out }), [1, 2]],
    [() => nd.take([5, 6, 7], [2, 0], { out }), [7, 5]],
    [() => nd.concatenate([[3], [4]], { out }), [3, 4]],
    [() => nd.stack([8, 9], { out }), [8, 9]],
    [() => nd.rescale(out, 2, 1, { out }), [17, 19]],
    [() => nd.glinspace([out, ...[0, 1, true].map((value) => nd.scalar2ndarray(value))]), [0, 1]],
    [() => (nd.base.assign([Int8Array.of(6, 7), out]), out), [6, 7]],
  ];
  for (const [write, expected] of writes) t.deepEqual([write() === out, [...out]], [true, expected]);
  t.deepEqual(
    valuesOf(
      get(
        array([
          [1, 2],
          [3, 4],
        ]),
        nd.ndindex.linearIndex(Int32Array.of(3, 0)),
      ),
    ),
    [4, 1],
  );
  t.throws(() => nd.nditerStacks(out, [0]), /fewer than the 1 axes/);
  t.end();
});

test("plain arrays stay refused, and so do typed arrays in stdlib's slice family", (t) => {
  for (const value of [[1, 2], new DataView(new ArrayBuffer(1)), { length: 1 }, 'ab']) {
    t.throws(() => get(value, 0), /TypeError: Expected x to be an ndarray or a typed array/);
  }
  t.throws(() => nd.slice(new Float32Array(1), null), TypeError);
  t.end();
});

const Builtin = globalThis.Float16Array;

if (Builtin) {
  test("the runtime's Float16Array and ours hold the same bits", (t) => {
    const bits = new Uint16Array(2 ** 16).map((_, i) => i);
    const [theirs, ours] = [new Builtin(bits.buffer), new nd.Float16Array(bits.buffer)];
    t.ok(
      theirs.every((value, i) => Object.is(value, ours.get(i))),
      'every value is read alike',
    );
    // Each value, and the ties and near ties between it and the next.
    const numbers = [...theirs].flatMap((value, i) =>
      [0, 0.499, 0.5, 0.501].map((part) => value + part * (theirs[i + 1] - value)),
    );
    const real = [...numbers.filter((value) => !Number.isNaN(value)), 65519.99, 65520];
    const expected = Buffer.from(new Builtin(real).buffer);
    t.ok(expected.equals(bytesOf(new nd.Float16Array(real))), 'every value is rounded alike');
    t.ok(expected.equals(bytesOf(copy(new Float64Array(real), { dtype: 'float16' }).data)), 'and so in a cast');
    t.deepEqual([...new Builtin(new nd.Float16Array(new Builtin([0.5, -2])))], [0.5, -2]);
    t.end();
  });

  test("the runtime's Float16Array works wherever ours does", (t) => {
    const values = [3, 0, 1, 0, 2.5, -5];
    const plain = (result) =>
      result.flags ? [result.dtype, valuesOf(result)] : Array.isArray(result) ? result.map(plain) : result;
    const calls = {
      ...CALLS,
      constructors: (x) => [array(x), nd.from(x), nd.ndarray('float16', x, [3], [2], 0, 'row-major')],
      routines: (x) => [nd.flip(x), nd.argsort(x), nd.equal(x, 2.5), nd.where(x, x, 7), nd.rescale(x, 2, 0)],
      mixed: (x) => [nd.concatenate([x, new nd.Float16Array(1)]), nd.less(x, new nd.Float16Array(6))],
      set: (x) => [array(set(x, new nd.Float16Array([8, 9]), ':2')), set(nd.zeros(6, { dtype: 'float16' }), x)],
      overlap: (x) => array(set(x, get(new nd.Float16Array(x.buffer), '::-1'))),
      brackets: (x) => [...nd.array2fancy(x)['::-2']],
      json: (x) => JSON.stringify(array(x)),
      clone: (x) => nd.from(structuredClone(array(x))),
    };
    for (const [name, call] of Object.entries(calls)) {
      t.deepEqual(plain(call(new Builtin(values))), plain(call(new nd.Float16Array(values))), name);
    }
    const data = new Builtin(values);
    t.ok(array(data).data === data && nd.from({ data, dims: [6], type: 'float16' }).data === data, 'nothing is copied');
    t.end();
  });
}
