import test from 'tape';
import { fillSlice } from '@ndkit/ndarray-fill-slice';
import { MultiSlice, Slice, array, zeros } from 'ndkit';
import { ALL_DTYPES, valuesOf } from 'ndkit-tools/testing';

test('fillSlice, in each calling style', (t) => {
  const terms = [Slice(1, 3), Slice(2, 4)];
  for (const args of [[MultiSlice(...terms)], [terms], terms]) {
    const x = zeros([3, 4]);
    t.equal(fillSlice(x, 5, ...args), x);
    t.deepEqual(valuesOf(x), [
      [0, 0, 0, 0],
      [0, 0, 5, 5],
      [0, 0, 5, 5],
    ]);
  }
  t.deepEqual(valuesOf(fillSlice(zeros([2, 1]), 5, Slice(1, null, 1), Slice(10, 20, 1), { strict: false })), [
    [0],
    [0],
  ]);
  t.deepEqual(valuesOf(fillSlice(zeros([2, 1, 4], { dtype: 'generic' }), 10, Slice(1, 2), Slice(), Slice(2, 4))), [
    [[0, 0, 0, 0]],
    [[0, 0, 10, 10]],
  ]);
  t.end();
});

test('fillSlice fills every dtype', (t) => {
  const text = { bool: 'true', complex64: '3 + 0i', complex128: '3 + 0i' };
  for (const dtype of ALL_DTYPES) {
    const x = fillSlice(zeros([300], { dtype }), dtype === 'bool' ? true : 3, Slice(1, null));
    t.deepEqual(
      valuesOf(x).map((value) => String(value) === (text[dtype] ?? '3')),
      [false, ...Array(299).fill(true)],
      dtype,
    );
  }
  t.deepEqual(valuesOf(fillSlice(array([1, 1, 1], { dtype: 'uint64' }), 0, Slice(1, null))), [1n, 0n, 0n]);
  t.deepEqual(valuesOf(fillSlice(zeros([40]), -0, null))[39], -0);
  t.end();
});

test('fillSlice checks its value', (t) => {
  for (const value of [300, 1.5, true, '1']) {
    t.throws(() => fillSlice(zeros([1], { dtype: 'int8' }), value, null), /TypeError: The value .* does not fit int8/);
  }
  t.end();
});
