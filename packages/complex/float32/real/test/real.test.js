import test from 'tape';
import { realf } from '@ndkit/complex-float32-real';
import { Complex64 } from 'ndkit';

test('realf', (t) => {
  t.equal(realf(new Complex64(0.1, 3)), Math.fround(0.1));
  t.end();
});
