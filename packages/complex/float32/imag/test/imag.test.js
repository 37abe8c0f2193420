import test from 'tape';
import { imagf } from '@ndkit/complex-float32-imag';
import { Complex64 } from 'ndkit';

test('imagf', (t) => {
  t.equal(imagf(new Complex64(3, 0.1)), Math.fround(0.1));
  t.end();
});
