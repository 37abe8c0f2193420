import test from 'tape';
import { sliceDimensionTo } from '@ndkit/ndarray-base-slice-dimension-to';
import { arange, valuesOf } from 'ndkit-tools/testing';

test('base sliceDimensionTo', (t) => {
  const view = sliceDimensionTo(arange([2, 3]), 1, 1, true, true);
  t.deepEqual([valuesOf(view), view.flags.READONLY], [[[0], [3]], false]);
  t.end();
});
