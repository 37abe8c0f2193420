import test from 'tape';
import { Complex128Array } from '@ndkit/array-complex128';
import { Complex128 } from 'ndkit';

test('Complex128Array', (t) => {
  const values = new Complex128Array([new Complex128(1, -2), { re: 3, im: 4 }]);
  t.deepEqual(
    [String(values), values.toLocaleString('en'), values.indexOf({ re: 3, im: 4 })],
    ['1 - 2i,3 + 4i', '1 - 2i,3 + 4i', 1],
  );
  t.equal(String(values.map(({ re, im }) => [im, re])), '-2 + 1i,4 + 3i');
  t.throws(() => new Complex128Array([1, 2, 3]), RangeError);
  t.throws(() => values.set(1, 0), TypeError);
  t.throws(() => values.sort(), TypeError);
  t.end();
});
