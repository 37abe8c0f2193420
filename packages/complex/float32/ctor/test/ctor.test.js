import test from 'tape';
import { Complex64 } from '@ndkit/complex-float32-ctor';

test('Complex64 rounds its parts', (t) => {
  t.deepEqual(new Complex64(16777217, 2).toJSON(), { type: 'Complex64', re: 16777216, im: 2 });
  t.end();
});
