import test from 'tape';
import { sliceTo } from '@ndkit/ndarray-base-slice-to';
import { arange, valuesOf } from 'ndkit-tools/testing';

test('base sliceTo', (t) => {
  const view = sliceTo(arange([2, 3]), [undefined, -1], true, true);
  t.deepEqual(
    [valuesOf(view), view.flags.READONLY],
    [
      [
        [0, 1],
        [3, 4],
      ],
      false,
    ],
  );
  t.end();
});
