import test from 'tape';
import { dztest } from '@ndkit/stats-strided-dztest';

test('dztest', (t) => {
  const x = new Float64Array([9, 2, 4]);
  t.deepEqual(
    [dztest(1, 'less', 0.05, 0, 1, x, 1, {}).statistic, dztest.ndarray(1, 'less', 0.05, 0, 1, x, -1, 2, {}).statistic],
    [9, 4],
  );
  t.end();
});
