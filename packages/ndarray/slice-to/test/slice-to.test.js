import test from 'tape';
import { sliceTo } from '@ndkit/ndarray-slice-to';
import { Slice, array } from 'ndkit';
import { arange, errorOf, valuesOf } from 'ndkit-tools/testing';

test('sliceTo', (t) => {
  const pairs = array([
    [1, 2],
    [3, 4],
    [5, 6],
  ]);
  for (const args of [[2, null], [[2, null]]]) {
    t.deepEqual(valuesOf(sliceTo(pairs, ...args)), [
      [1, 2],
      [3, 4],
    ]);
  }
  t.deepEqual(sliceTo(pairs, 2, -20, { strict: false }).shape, [2, 0]);
  const cube = arange([3, 3, 3]);
  t.deepEqual(valuesOf(sliceTo(cube, null, 2, null))[2], [
    [18, 19, 20],
    [21, 22, 23],
  ]);
  t.deepEqual(valuesOf(sliceTo(cube, null, 2, 2))[2], [
    [18, 19],
    [21, 22],
  ]);
  t.deepEqual(valuesOf(sliceTo(cube, 2, 2, 2)), [
    [
      [0, 1],
      [3, 4],
    ],
    [
      [9, 10],
      [12, 13],
    ],
  ]);
  t.deepEqual(
    [[4, null], [1], [Slice(1), null], [[1, 1], 1]].map((args) => errorOf(() => sliceTo(pairs, ...args))),
    [RangeError, RangeError, TypeError, Error],
  );
  t.end();
});
