import test from 'tape';
import { BooleanArray } from '@ndkit/array-bool';

test('BooleanArray', (t) => {
  const flags = BooleanArray([1, 0, 'a']);
  flags.set(0, 0);
  t.deepEqual([[...flags], flags.get(9), flags.dtype], [[false, false, true], undefined, 'bool']);
  t.equal(new BooleanArray(new Uint8Array([255]).buffer).get(0), true);
  t.throws(() => flags.fill(1), TypeError);
  t.throws(() => flags.set(true, 3), RangeError);
  t.end();
});
