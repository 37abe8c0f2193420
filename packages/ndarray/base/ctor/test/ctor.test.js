import test from 'tape';
import { ndarray } from '@ndkit/ndarray-base-ctor';
import { Complex64Array, Slice, array, ndarray2array, scalar2ndarray, slice } from 'ndkit';
import { arange } from 'ndkit-tools/testing';

test('a view larger than its buffer is refused when it is used', (t) => {
  const x = ndarray('float64', new Float64Array(3), [2, 2], [2, 1], 0, 'row-major');
  for (const use of [() => x.get(1, 1), () => x.set(1, 1, 5), () => ndarray2array(x), () => x.toJSON()]) {
    t.throws(use, /needs elements 0 to 3, but its buffer has 3/);
  }
  t.end();
});

test('toString gives the constructor call for a contiguous copy', (t) => {
  t.equal(
    String(slice(arange([2, 2]), null, 1)),
    "ndarray( 'float64', new Float64Array( [ 1, 3 ] ), [ 2 ], [ 1 ], 0, 'row-major' )",
  );
  t.equal(String(scalar2ndarray('a')), "ndarray( 'generic', [ a ], [], [ 0 ], 0, 'row-major' )");
  t.match(String(arange([101])), /\[ 0, 1, 2, \.\.\., 98, 99, 100 \]/);
  t.end();
});

test('toJSON holds the elements of the view alone', (t) => {
  const x = slice(array(new Complex64Array([1, 2, 3, 4, NaN, -0])), Slice(null, null, -2));
  t.deepEqual(x.toJSON(), {
    type: 'ndarray',
    dtype: 'complex64',
    flags: { READONLY: true },
    order: 'row-major',
    shape: [2],
    strides: [1],
    data: ['NaN', '-0', 1, 2],
  });
  t.end();
});
