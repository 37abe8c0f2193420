import test from 'tape';
import { broadcastArray } from '@ndkit/ndarray-broadcast-array';
import { zeros } from 'ndkit';
import { arange } from 'ndkit-tools/testing';

test('broadcastArray', (t) => {
  const view = broadcastArray(arange([2, 1]), [3, 2, 4]);
  t.deepEqual([view.strides, view.flags.READONLY, view.get(2, 1, 3)], [[0, 1, 0], true, 1]);
  t.throws(() => broadcastArray(zeros([2]), [3]), /Cannot broadcast shape \[2\] to \[3\]/);
  t.throws(() => broadcastArray(zeros([1, 2]), [2]), /Cannot broadcast/);
  t.end();
});
