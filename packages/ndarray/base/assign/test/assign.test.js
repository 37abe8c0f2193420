import test from 'tape';
import { assign } from '@ndkit/ndarray-base-assign';
import { zeros } from 'ndkit';

test('assign takes plain records, and refuses other shapes and lossy casts', (t) => {
  const record = (data, strides, offset) => ({
    dtype: 'float64',
    data,
    shape: [2],
    strides,
    offset,
    order: 'row-major',
  });
  const out = new Float64Array(2);
  assign([record([1, 2], [-1], 1), record(out, [1], 0)]);
  t.deepEqual([...out], [2, 1]);
  t.throws(() => assign([zeros([1]), zeros([2])]), /Cannot assign shape \[1\] to \[2\]/);
  t.throws(() => assign([zeros([1]), zeros([1], { dtype: 'int8' })]), TypeError);
  t.end();
});
