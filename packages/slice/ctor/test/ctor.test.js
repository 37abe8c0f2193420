import test from 'tape';
import { Slice, isSlice } from '@ndkit/slice-ctor';

test('Slice reads one, two or three arguments', (t) => {
  t.deepEqual([Slice(), Slice(5), new Slice(1, undefined), Slice(1, 2, -1)].map(String), [
    'Slice(null,null,null)',
    'Slice(null,5,null)',
    'Slice(1,null,null)',
    'Slice(1,2,-1)',
  ]);
  t.deepEqual(Slice(1, 2).toJSON(), { type: 'Slice', data: [1, 2, null] });
  t.throws(() => Slice(1.5), TypeError);
  t.throws(() => Slice(1, 2, 0), RangeError);
  t.throws(() => (Slice(1).stop = 2), TypeError);
  t.end();
});

test("isSlice accepts another library's valid Slice, and no other object", (t) => {
  const foreign = (step) => Object.assign(new (class Slice {})(), { start: 1, stop: null, step });
  t.deepEqual([Slice(), foreign(2), foreign(0), foreign('1'), { start: 1, stop: 2, step: 1 }, null].map(isSlice), [
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
  t.end();
});
