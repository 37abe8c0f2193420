import test from 'tape';
import { sliceDimension } from '@ndkit/ndarray-base-slice-dimension';
import { arange, valuesOf } from 'ndkit-tools/testing';

test('base sliceDimension', (t) => {
  const view = sliceDimension(arange([2, 3]), -1, 1, true, true);
  t.deepEqual([valuesOf(view), view.flags.READONLY], [[1, 4], false]);
  t.end();
});
