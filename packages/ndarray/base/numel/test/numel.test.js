import test from 'tape';
import { numel } from '@ndkit/ndarray-base-numel';

test('numel', (t) => {
  t.deepEqual([[3, 3, 3], [2, 0], []].map(numel), [27, 0, 0]);
  t.end();
});
