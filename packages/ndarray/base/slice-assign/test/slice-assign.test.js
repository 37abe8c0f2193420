import test from 'tape';
import { sliceAssign } from '@ndkit/ndarray-base-slice-assign';
import { MultiSlice, Slice, array, zeros } from 'ndkit';
import { valuesOf } from 'ndkit-tools/testing';

test('base sliceAssign', (t) => {
  const y = zeros([2, 3, 2], { dtype: 'generic' });
  const back = Slice(null, null, -1);
  t.equal(
    sliceAssign(
      array(
        [
          [1, 2],
          [3, 4],
          [5, 6],
        ],
        { dtype: 'generic' },
      ),
      y,
      MultiSlice(null, back, back),
      false,
    ),
    y,
  );
  t.deepEqual(
    valuesOf(y),
    Array(2).fill([
      [6, 5],
      [4, 3],
      [2, 1],
    ]),
  );
  t.end();
});
