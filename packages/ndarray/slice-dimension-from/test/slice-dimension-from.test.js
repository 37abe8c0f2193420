import test from 'tape';
import { sliceDimensionFrom } from '@ndkit/ndarray-slice-dimension-from';
import { array } from 'ndkit';
import { arange, errorOf, valuesOf } from 'ndkit-tools/testing';

test('sliceDimensionFrom', (t) => {
  const pairs = array([
    [1, 2],
    [3, 4],
    [5, 6],
  ]);
  t.deepEqual(valuesOf(sliceDimensionFrom(pairs, 0, 1)), [
    [3, 4],
    [5, 6],
  ]);
  t.deepEqual(sliceDimensionFrom(pairs, 1, 20, { strict: false }).shape, [3, 0]);
  t.deepEqual(
    [0, 1, 2].map((dim) => valuesOf(sliceDimensionFrom(arange([3, 3, 3]), dim, 1))[0][0]),
    [
      [9, 10, 11],
      [3, 4, 5],
      [1, 2],
    ],
  );
  t.deepEqual(
    [2, null].map((start) => errorOf(() => sliceDimensionFrom(pairs, 1, start))),
    [RangeError, TypeError],
  );
  t.end();
});
