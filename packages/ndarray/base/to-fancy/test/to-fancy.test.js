import test from 'tape';
import { ndarray2fancy } from '@ndkit/ndarray-base-to-fancy';
import { arange } from 'ndkit-tools/testing';

test('base ndarray2fancy takes its flags by position', (t) => {
  t.equal(ndarray2fancy(arange([2]), false)[5], undefined);
  t.throws(() => ndarray2fancy(arange([2]), true)[5], RangeError);
  t.end();
});
