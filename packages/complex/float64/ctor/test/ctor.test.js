import test from 'tape';
import { Complex128 } from '@ndkit/complex-float64-ctor';

test('Complex128', (t) => {
  const z = new Complex128(0.1, -2);
  t.deepEqual([z.BYTES_PER_ELEMENT, z.byteLength, String(z)], [8, 16, '0.1 - 2i']);
  t.deepEqual(z.toJSON(), { type: 'Complex128', re: 0.1, im: -2 });
  t.end();
});
