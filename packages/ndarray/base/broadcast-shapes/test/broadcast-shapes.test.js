import test from 'tape';
import { broadcastShapes } from '@ndkit/ndarray-base-broadcast-shapes';

test('broadcastShapes', (t) => {
  t.deepEqual(
    [
      [],
      [[], [2]],
      [
        [0, 1],
        [1, 3],
      ],
      [[0], [2]],
      [[5, 4], [1], [2, 1, 4]],
    ].map(broadcastShapes),
    [[], [2], [0, 3], null, [2, 5, 4]],
  );
  t.end();
});
