import test from 'tape';
import { imag } from '@ndkit/complex-float64-imag';
import { Complex128 } from 'ndkit';

test('imag', (t) => {
  t.equal(imag(new Complex128(3, 0.1)), 0.1);
  t.end();
});
