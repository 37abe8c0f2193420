import { createOrderKeys } from '@ndkit/core-ordering';
import test from 'tape';

test('text is ordered by code point, as in NumPy', (t) => {
  const keys = ['a', '\uff21', '\uffff', '\uffffz', '\u{1f600}'].map(createOrderKeys());
  t.ok(keys.slice(1).every((key, i) => keys[i] < key));
  t.end();
});

test('numbers and bigints share an order, which text does not', (t) => {
  const keyOf = createOrderKeys();
  t.deepEqual([keyOf(1, 'x'), keyOf(2n, 'x')], [1, 2n]);
  t.throws(() => keyOf('3', 'y'), /TypeError: .*y.*all real numbers or all strings/);
  t.end();
});
