import test from 'tape';
import { transpose } from '@ndkit/ndarray-transpose';
import { slice, zeros } from 'ndkit';
import { arange, errorOf } from 'ndkit-tools/testing';

test('transpose', (t) => {
  const x = arange([2, 3, 4]);
  t.deepEqual(
    [transpose(x).shape, transpose(x, [-1, 0, 1]).strides],
    [
      [2, 4, 3],
      [1, 12, 4],
    ],
  );
  transpose(x).set(0, 3, 1, -1);
  t.equal(x.get(0, 1, 3), -1);
  t.equal(transpose(slice(x, null, null, 0)).flags.READONLY, true);
  t.deepEqual(
    [[zeros([2])], [x, [0, 0, 1]], [x, [0, 1]], [x, [0, 1, 3]], [x, 'a']].map((args) =>
      errorOf(() => transpose(...args)),
    ),
    [RangeError, RangeError, RangeError, RangeError, TypeError],
  );
  t.end();
});
