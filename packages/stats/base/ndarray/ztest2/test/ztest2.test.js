import { ztest2 } from '@ndkit/stats-base-ndarray-ztest2';
import { array, get, ndarray, resolveEnum, scalar2ndarray, structFactory, TwoSampleResults, zeros } from 'ndkit';
import { isClose, readFixtures } from 'ndkit-tools/testing';
import test from 'tape';

function run(x, y, alternative, ...parameters) {
  const out = ndarray(TwoSampleResults, new (structFactory(TwoSampleResults))(1), [], [0], 0, 'row-major');
  const scalars = parameters.map((value) => scalar2ndarray(value, { dtype: 'generic' }));
  const result = ztest2([x, y, out, scalar2ndarray(resolveEnum(alternative), { dtype: 'int8' }), ...scalars]);
  return result === out && out.get();
}

test('ztest2 agrees with SciPy, on reversed and generic samples', (t) => {
  for (const { x, y, alternative, alpha, null: diff, expected } of readFixtures('ztests').filter(({ y }) => y)) {
    const { statistic, pValue, ci } = run(
      get(array(x), '::-1'),
      array(y, { dtype: 'generic' }),
      alternative,
      alpha,
      diff,
      2,
      3,
    );
    t.ok([statistic, pValue, ...ci].every((value, i) => isClose(value, expected[i])));
  }
  t.end();
});

test('ztest2 gives the means, or NaN for invalid parameters', (t) => {
  const [x, y] = [array([4, 4, 6, 6, 5]), array([3, 3, 5, 7, 7])];
  const { xmean, ymean, pValue } = run(x, y, 'two-sided', 0.05, 0, 1, 2);
  t.deepEqual([xmean, ymean, pValue], [5, 5, 1]);
  for (const results of [run(x, y, 'less', 0.05, 0, 1, -1), run(x, zeros([0]), 'less', 0.05, 0, 1, 1)]) {
    t.deepEqual([results.xmean, results.pValue], [NaN, NaN]);
  }
  t.throws(() => run(zeros([2, 2]), y, 'less', 0.05, 0, 1, 1), TypeError);
  t.end();
});
