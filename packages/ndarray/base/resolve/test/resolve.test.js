import test from 'tape';
import { layoutOf } from '@ndkit/ndarray-base-layout';
import { ELLIPSIS, NEW_AXIS, resolve } from '@ndkit/ndarray-base-resolve';
import { zeros } from 'ndkit';

const cube = layoutOf(zeros([2, 3, 4]));

test('the resolver places ellipses, new axes and index arrays', (t) => {
  const { view } = resolve(cube, [NEW_AXIS, ELLIPSIS, -1], 'clamp', false);
  t.deepEqual([view.shape, view.strides, view.offset], [[1, 2, 3], [0, 12, 4], 3]);
  const picks = { role: 'array', takes: 1 };
  t.equal(resolve(cube, [null, picks, 0], 'clamp', false).pickedAt, 1);
  t.equal(resolve(cube, [null, picks, ELLIPSIS, 0], 'clamp', false).pickedAt, 0, 'even an empty ellipsis separates');
  t.throws(() => resolve(cube, [ELLIPSIS, ELLIPSIS], 'clamp', false), /only one ellipsis/);
  t.throws(() => resolve(cube, [0, 0, 0, 0], 'clamp', false), /RangeError: Too many indices/);
  t.end();
});
