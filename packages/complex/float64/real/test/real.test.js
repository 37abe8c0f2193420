import test from 'tape';
import { real } from '@ndkit/complex-float64-real';
import { Complex128 } from 'ndkit';

test('real', (t) => {
  t.equal(real(new Complex128(0.1, 3)), 0.1);
  t.end();
});
