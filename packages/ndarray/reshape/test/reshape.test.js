import test from 'tape';
import { reshape } from '@ndkit/ndarray-reshape';
import { Slice, slice, transpose, zeros } from 'ndkit';
import { arange, valuesOf } from 'ndkit-tools/testing';

test('reshape gives a view where the strides allow, and otherwise a copy', (t) => {
  const x = arange([4, 6]);
  const stepped = reshape(slice(x, Slice(null, null, 2), null), [2, -1, 3]);
  t.deepEqual([stepped.data === x.data, stepped.flags.READONLY, stepped.get(1, 1, 2)], [true, true, 17]);
  const flat = reshape(transpose(arange([2, 3])), [-1]);
  t.deepEqual(valuesOf(flat), [0, 3, 1, 4, 2, 5]);
  t.deepEqual([reshape(zeros([0, 3]), [3, -1]).shape, reshape(zeros([1, 1]), []).shape], [[3, 0], []]);
  for (const shape of [[5, -1], [-1, -1], [25], [-2, -12], [0, -1]]) {
    t.throws(() => reshape(x, shape), /RangeError: Cannot reshape 24/);
  }
  t.end();
});
