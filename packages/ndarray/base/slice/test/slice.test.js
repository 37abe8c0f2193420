import test from 'tape';
import { slice } from '@ndkit/ndarray-base-slice';
import { MultiSlice } from 'ndkit';
import { arange } from 'ndkit-tools/testing';

test('base slice can give a writable view', (t) => {
  const x = arange([2, 2]);
  slice(x, MultiSlice(1, null), true, true).set(0, 9);
  t.equal(x.get(1, 0), 9);
  t.equal(slice(x, MultiSlice(1, null), true, false).flags.READONLY, true);
  t.throws(() => slice(x, MultiSlice(2, null), true, false), RangeError);
  t.end();
});
