import test from 'tape';
import { zeros } from '@ndkit/ndarray-zeros';
import { ALL_DTYPES, errorOf } from 'ndkit-tools/testing';

test('zeros makes every dtype, in both orders', (t) => {
  const zero = { bool: 'false', complex64: '0 + 0i', complex128: '0 + 0i' };
  for (const dtype of ALL_DTYPES) t.equal(String(zeros([2, 3], { dtype }).get(1, 2)), zero[dtype] ?? '0', dtype);
  t.deepEqual([zeros(3).shape, zeros([2, 3], { order: 'column-major' }).strides], [[3], [1, 2]]);
  t.ok(Buffer.isBuffer(zeros([1], { dtype: 'binary' }).data));
  t.equal(zeros([1], { dtype: { toString: () => 'int8' }, readonly: true }).flags.READONLY, true);
  t.deepEqual(
    [() => zeros([-1]), () => zeros([1], { dtype: 'x' }), () => zeros(Array(65).fill(1)), () => zeros([1e9, 1e9])].map(
      errorOf,
    ),
    [TypeError, TypeError, RangeError, RangeError],
  );
  t.end();
});
