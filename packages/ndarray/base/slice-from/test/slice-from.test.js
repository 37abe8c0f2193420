import test from 'tape';
import { sliceFrom } from '@ndkit/ndarray-base-slice-from';
import { arange, valuesOf } from 'ndkit-tools/testing';

test('base sliceFrom', (t) => {
  const view = sliceFrom(arange([2, 3]), [undefined, -1], true, true);
  t.deepEqual([valuesOf(view), view.flags.READONLY], [[[2], [5]], false]);
  t.end();
});
