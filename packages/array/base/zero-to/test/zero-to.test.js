import test from 'tape';
import { zeroTo } from '@ndkit/array-base-zero-to';
import { Complex64Array, Float16Array } from 'ndkit';

test('zeroTo', (t) => {
  t.deepEqual([zeroTo(3), zeroTo(2.5), zeroTo(-1)], [[0, 1, 2], [0, 1, 2], []]);
  t.deepEqual(zeroTo.assign([9, 9, 9, 9], 2, 1), [9, 0, 9, 1]);
  t.equal(String(zeroTo.assign(new Complex64Array(2), 1, 0)), '0 + 0i,1 + 0i');
  t.deepEqual([...zeroTo.assign(new Float16Array(2), 1, 0)], [0, 1]);
  t.end();
});
