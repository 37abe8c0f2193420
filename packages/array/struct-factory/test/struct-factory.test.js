import test from 'tape';
import { structFactory } from '@ndkit/array-struct-factory';
import { copy, get, ndarray, sliceAssign, TwoSampleResults } from 'ndkit';

test('a struct array holds records, and serves an ndarray', (t) => {
  const Results = structFactory(TwoSampleResults);
  const records = Results([{ alpha: 1 }, { alpha: 2 }, {}]);
  records.set([records.get(0), records.get(1)], 1);
  records.set({ alpha: 5 });
  t.deepEqual(
    [[0, 1, 2].map((i) => records.get(i).alpha), records.get(3), records.byteLength, records.struct],
    [[5, 1, 2], undefined, 216, TwoSampleResults],
  );
  const x = ndarray(TwoSampleResults, new Results(records.buffer, 72), [2], [1], 0, 'row-major');
  t.deepEqual([x.dtype, x.BYTES_PER_ELEMENT, get(x, '::-1').get(0).alpha], [TwoSampleResults, 72, 2]);
  sliceAssign(get(x, '::-1'), x, null);
  t.deepEqual([x.get(0).alpha, x.get(1).alpha], [2, 1]);
  t.throws(() => copy(x), /structs/);
  t.throws(() => structFactory(5), TypeError);
  t.end();
});
