import test from 'tape';
import { sub2ind } from '@ndkit/ndarray-base-sub2ind';

test('base sub2ind gives a position in the buffer, or with offset 0 in the view', (t) => {
  t.deepEqual(
    [2, 0].map((offset) => sub2ind([2, 2], [-2, 1], offset, 1, 0, ['throw'])),
    [0, 2],
  );
  t.equal(sub2ind([2, 2, 2], [4, 2, 1], 0, -2, 10, -1, ['wrap', 'clamp']), 3);
  t.end();
});
