import test from 'tape';
import { scalar2ndarray } from '@ndkit/ndarray-from-scalar';
import { Complex64 } from 'ndkit';

test('scalar2ndarray', (t) => {
  const values = [1, true, new Complex64(1, 2), { re: 1, im: 2 }, 'a'];
  t.deepEqual(
    values.map((value) => scalar2ndarray(value).dtype),
    ['float64', 'bool', 'complex64', 'complex128', 'generic'],
  );
  t.equal(String(scalar2ndarray(3, { dtype: 'complex128' }).get()), '3 + 0i');
  t.throws(() => scalar2ndarray('a', { dtype: 'float64' }), TypeError);
  t.end();
});
