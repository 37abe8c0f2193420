import test from 'tape';
import { sliceDimensionTo } from '@ndkit/ndarray-slice-dimension-to';
import { array } from 'ndkit';
import { arange, errorOf, valuesOf } from 'ndkit-tools/testing';

test('sliceDimensionTo', (t) => {
  const pairs = array([
    [1, 2],
    [3, 4],
    [5, 6],
  ]);
  t.deepEqual(valuesOf(sliceDimensionTo(pairs, 0, 2)), [
    [1, 2],
    [3, 4],
  ]);
  t.deepEqual(sliceDimensionTo(pairs, 1, -20, { strict: false }).shape, [3, 0]);
  t.deepEqual(
    [0, 1, 2].map((dim) =>
      valuesOf(sliceDimensionTo(arange([3, 3, 3]), dim, 2))
        .at(-1)
        .at(-1),
    ),
    [
      [15, 16, 17],
      [21, 22, 23],
      [24, 25],
    ],
  );
  t.deepEqual(
    [-20, null].map((stop) => errorOf(() => sliceDimensionTo(pairs, 1, stop))),
    [RangeError, TypeError],
  );
  t.end();
});
