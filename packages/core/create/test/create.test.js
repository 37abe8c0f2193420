import { packNested } from '@ndkit/core-create';
import test from 'tape';

const flatten = (nested) => packNested(nested, 'generic');

test('packNested reads typed rows, and stops at an array that contains itself', (t) => {
  const { shape, data } = flatten([new Int8Array([1, 2]), [3, 4]]);
  t.deepEqual(
    [shape, data],
    [
      [2, 2],
      [1, 2, 3, 4],
    ],
  );
  t.deepEqual(flatten([[], []]).shape, [2, 0]);
  const cyclic = [];
  cyclic.push(cyclic);
  t.throws(() => flatten(cyclic), RangeError);
  t.end();
});
