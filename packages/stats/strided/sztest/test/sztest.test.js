import test from 'tape';
import { sztest } from '@ndkit/stats-strided-sztest';

test('sztest sums in double precision', (t) => {
  const x = new Float32Array([2 ** 24, 1, 1, 2]);
  t.deepEqual(
    [
      sztest(4, 'less', 0.05, 2 ** 22, 2, x, 1, {}).statistic,
      sztest.ndarray(1, 'less', 0.05, 0, 1, x, 1, 3, {}).statistic,
    ],
    [1, 2],
  );
  t.end();
});
