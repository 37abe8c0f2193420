import test from 'tape';
import { sliceDimension } from '@ndkit/ndarray-slice-dimension';
import { Slice, array, zeros } from 'ndkit';
import { arange, errorOf, valuesOf } from 'ndkit-tools/testing';

test('sliceDimension', (t) => {
  const pairs = array([
    [1, 2],
    [3, 4],
    [5, 6],
  ]);
  t.deepEqual(valuesOf(sliceDimension(pairs, 0, Slice(null, null, -1))), [
    [5, 6],
    [3, 4],
    [1, 2],
  ]);
  t.deepEqual(
    [sliceDimension(pairs, 1, Slice(10, 20, 2), { strict: false }).shape, sliceDimension(pairs, 0).shape],
    [
      [3, 0],
      [3, 2],
    ],
  );
  const cube = arange([3, 3, 3]);
  t.deepEqual(
    [0, 1, 2].map((dim) => valuesOf(sliceDimension(cube, dim, 1))[2]),
    [
      [15, 16, 17],
      [21, 22, 23],
      [19, 22, 25],
    ],
  );
  t.deepEqual(
    [
      [pairs, 2, 0],
      [pairs, 0, 3],
      [pairs, 0, '1'],
      [zeros([]), 0, 0],
    ].map((args) => errorOf(() => sliceDimension(...args))),
    [RangeError, RangeError, TypeError, TypeError],
  );
  t.end();
});
