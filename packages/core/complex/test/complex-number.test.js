import { ComplexNumber } from '@ndkit/core-abstract-classes';
import test from 'tape';
import { Complex128, Complex64 } from 'ndkit';

test('complex numbers are immutable, and need two numbers', (t) => {
  const z = new Complex128(1, 2);
  t.ok(z instanceof ComplexNumber);
  t.throws(() => (z.re = 5), TypeError);
  t.throws(() => new Complex128('1', 2), TypeError);
  t.throws(() => new Complex64(1), TypeError);
  t.end();
});
