import test from 'tape';
import { Complex64Array } from '@ndkit/array-complex64';
import { Complex64 } from 'ndkit';

test('Complex64Array', (t) => {
  const values = new Complex64Array(new Float64Array([0.1, 2]));
  t.ok(values.get(0) instanceof Complex64);
  t.deepEqual([values.get(0).re, values.dtype, Complex64Array.BYTES_PER_ELEMENT], [Math.fround(0.1), 'complex64', 8]);
  t.end();
});
