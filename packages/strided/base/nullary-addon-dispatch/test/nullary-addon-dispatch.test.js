import test from 'tape';
import { dispatch } from '@ndkit/strided-base-nullary-addon-dispatch';
import { BooleanArray, Complex128Array, Complex64Array, copy, native, zeros } from 'ndkit';
import { TYPED_DTYPES, errorOf, isNativeRun, valuesOf } from 'ndkit-tools/testing';

function callOf(make, ...args) {
  let call;
  const record =
    (name) =>
    (count, dtype, x, ...rest) =>
      (call = [name, count, dtype, x.constructor.name, [...x], ...rest]);
  return make(record('addon'), record('fallback'))(...args) === args[2] && call;
}

test('dispatch sends typed memory to the add-on, and the rest to the fallback', (t) => {
  t.deepEqual(callOf(dispatch, 2, 'generic', [1, 2], 1), ['fallback', 2, 'generic', 'Array', [1, 2], 1]);
  t.deepEqual(callOf(dispatch, 1, 'complex64', new Complex64Array([1, 2]), -1), [
    'addon',
    1,
    14,
    'Float32Array',
    [1, 2],
    -1,
  ]);
  t.deepEqual(callOf(dispatch, 1, 0, new BooleanArray([true]), 1), ['addon', 1, 0, 'Uint8Array', [1], 1]);
  t.throws(() => callOf(dispatch, 1, 'foo', new Int8Array(1), 1), TypeError);
  t.throws(() => dispatch(1, () => {}), TypeError);
  t.end();
});

test('dispatch.ndarray gives the add-on a view from the lowest element', (t) => {
  const x = new Float64Array([1, 2, 3, 4]);
  t.deepEqual(callOf(dispatch.ndarray, 2, 'float64', x, 1, 2), ['addon', 2, 12, 'Float64Array', [3, 4], 1]);
  t.deepEqual(callOf(dispatch.ndarray, 2, 'float64', x, -1, 2)[4], [2, 3, 4]);
  t.deepEqual(callOf(dispatch.ndarray, 1, 'complex128', new Complex128Array(x.buffer), 1, 1)[4], [3, 4]);
  t.deepEqual(callOf(dispatch.ndarray, 2, 'generic', [1, 2, 3, 4], 1, 2), [
    'fallback',
    2,
    'generic',
    'Array',
    [1, 2, 3, 4],
    1,
    2,
  ]);
  t.deepEqual(
    [
      [1, -1],
      [-1, 0],
      [1, 5],
    ].map((rest) => errorOf(() => callOf(dispatch.ndarray, 2, 'float64', x, ...rest))),
    [TypeError, RangeError, RangeError],
  );
  t.end();
});

if (isNativeRun()) {
  test('dispatch drives the real add-on', (t) => {
    const fillWith = (value) => dispatch.ndarray(native.stridedFill(value), () => t.fail('fell back'));
    for (const dtype of TYPED_DTYPES) {
      const [x, value] = [zeros([6], { dtype }), dtype === 'bool' ? true : 7];
      fillWith(value)(2, dtype, x.data, -3, 4);
      t.deepEqual(valuesOf(copy(x, { dtype: 'int8' })), [0, +value, 0, 0, +value, 0], dtype);
    }
    const bytes = new Int8Array(2);
    fillWith(1)(0, 'generic', bytes, 1, 0);
    t.deepEqual(
      [
        [1, 3, 'int8'],
        [300, 1, 'int8'],
        [1, 1, 'uint8'],
      ].map(([value, count, dtype]) => errorOf(() => fillWith(value)(count, dtype, bytes, 1, 0))),
      [Error, TypeError, TypeError],
    );
    t.deepEqual([...bytes], [0, 0]);
    t.end();
  });
}
