import test from 'tape';
import { array, get, repeat } from 'ndkit';
import { testAgainstNumPy, valuesOf } from 'ndkit-tools/testing';

testAgainstNumPy('repeat');

test('int32 counts are read where they lie, and left as they were', (t) => {
  const counts = array([9, 2, 0, 1], { dtype: 'int32' });
  t.deepEqual(valuesOf(repeat([5, 6, 7], get(counts, '1:'))), [5, 5, 7]);
  t.deepEqual(valuesOf(repeat([5, 6, 7], get(counts, ':0:-1'))), [5, 7, 7]);
  t.deepEqual(valuesOf(counts), [9, 2, 0, 1]);
  t.throws(() => repeat([5, 6], new Int32Array([1, -1])), /RangeError: .*no negative counts/);
  t.end();
});
