import { isClose, readFixtures } from 'ndkit-tools/testing';
import test from 'tape';
import { meanOf, upperQuantile, upperTail } from '@ndkit/stats-internal-ztest';

const fixtures = readFixtures('ztests');

test("tails and quantiles are within 1e-12 of SciPy's", (t) => {
  t.deepEqual(
    fixtures.filter(({ z, tail }) => z !== undefined && !isClose(upperTail(z), tail)),
    [],
  );
  t.deepEqual(
    fixtures.filter(({ p, quantile }) => p !== undefined && !isClose(upperQuantile(p), quantile)),
    [],
  );
  t.deepEqual([Infinity, -Infinity, NaN].map(upperTail), [0, 1, NaN]);
  t.deepEqual([0, 0.5, 1].map(upperQuantile), [Infinity, 0, -Infinity]);
  t.end();
});

test('means survive cancellation, a large offset, an outlier and overflow', (t) => {
  const meanOfAll = (x) => meanOf(x.length, x, 1, 0)[0];
  t.deepEqual(
    [
      [1e16, 3, -1e16],
      [1e16, 3, -1e16, 1],
      [1e16, 3, 1, 1, -1e16],
      [1e308, 1e308],
    ].map(meanOfAll),
    [1, 1, 1, 1e308],
  );
  t.deepEqual(
    [
      Array(1e5).fill(1e9 + 0.1),
      [2 ** 53, ...Array(1023).fill(1)],
      [1e308, 1e308, -1e308, 1e308],
      [1e305],
      [1, Infinity],
      new BigInt64Array([1n, 2n]),
    ].map(meanOfAll),
    [1e9 + 0.1, 2 ** 43 + 1023 / 1024, 5e307, 1e305, Infinity, 1.5],
  );
  t.deepEqual(meanOf(3, [1, 2], 1, 0), [NaN, 0]);
  t.end();
});
