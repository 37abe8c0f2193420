import test from 'tape';
import { ind2sub } from '@ndkit/ndarray-base-ind2sub';

test('base ind2sub counts the buffer, or with offset 0 the view', (t) => {
  t.deepEqual(
    [2, 0].map((offset) => ind2sub([2, 2], [-2, 1], offset, 'row-major', 1, 'throw')),
    [
      [1, 1],
      [0, 1],
    ],
  );
  t.deepEqual(ind2sub.assign([2, 2], [0, 1], 1, 'row-major', 5, 'wrap', []), [0, 1]);
  t.end();
});
