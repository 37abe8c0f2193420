import { contiguousLayout } from '@ndkit/core-layout';
import { toIndices, toResult } from '@ndkit/core-results';
import test from 'tape';

test('a result with no axes is a plain value', (t) => {
  t.equal(toResult(contiguousLayout('int8', Int8Array.of(7), [])), 7);
  t.equal(toResult(contiguousLayout('int8', Int8Array.of(7), [1])).get(0), 7);
  t.end();
});

test('an index past int32 is given as int64, or refused', (t) => {
  const found = contiguousLayout('float64', Float64Array.of(1, 2 ** 31), [2]);
  t.deepEqual(toIndices(found, 'int64').data, BigInt64Array.of(1n, 2n ** 31n));
  t.throws(() => toIndices(found, 'int32'), /RangeError: The result 2147483648 does not fit int32/);
  t.end();
});
