import test from 'tape';
import { array2fancy } from '@ndkit/array-base-to-fancy';

test('base array2fancy takes its flags by position', (t) => {
  t.equal(array2fancy([1], false)[5], undefined);
  t.throws(() => array2fancy([1], true)[5], RangeError);
  t.end();
});
