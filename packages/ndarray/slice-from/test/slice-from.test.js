import test from 'tape';
import { sliceFrom } from '@ndkit/ndarray-slice-from';
import { array } from 'ndkit';
import { valuesOf } from 'ndkit-tools/testing';

test('sliceFrom', (t) => {
  const pairs = array([
    [1, 2],
    [3, 4],
    [5, 6],
  ]);
  for (const args of [[1, null], [[-2, 0]]]) {
    t.deepEqual(valuesOf(sliceFrom(pairs, ...args)), [
      [3, 4],
      [5, 6],
    ]);
  }
  t.deepEqual(
    [sliceFrom(pairs, 3, null).shape, sliceFrom(pairs, 9, null, { strict: false }).shape],
    [
      [0, 2],
      [0, 2],
    ],
  );
  t.throws(() => sliceFrom(pairs, 4, null), RangeError);
  t.end();
});
