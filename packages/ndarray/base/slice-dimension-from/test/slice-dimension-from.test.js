import test from 'tape';
import { sliceDimensionFrom } from '@ndkit/ndarray-base-slice-dimension-from';
import { arange, valuesOf } from 'ndkit-tools/testing';

test('base sliceDimensionFrom', (t) => {
  const view = sliceDimensionFrom(arange([2, 3]), 1, 2, true, true);
  t.deepEqual([valuesOf(view), view.flags.READONLY], [[[2], [5]], false]);
  t.end();
});
