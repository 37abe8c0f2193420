import { isMultiSlice, isSlice, MultiSlice, Slice } from '@ndkit/core-slices';
import * as ndkit from 'ndkit';
import test from 'tape';

test('the classes are the public ones, and each knows its own', (t) => {
  t.deepEqual([Slice === ndkit.Slice, MultiSlice === ndkit.MultiSlice], [true, true]);
  const values = [new Slice(2), new MultiSlice(1, null), null, { start: 0, stop: 2, step: 1 }];
  t.deepEqual(values.map(isSlice), [true, false, false, false]);
  t.deepEqual(values.map(isMultiSlice), [false, true, false, false]);
  t.end();
});
