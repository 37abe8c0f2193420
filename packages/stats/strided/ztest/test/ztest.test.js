import { ztest } from '@ndkit/stats-strided-ztest';
import { OneSampleResults } from 'ndkit';
import { accessorOver, isClose, readFixtures } from 'ndkit-tools/testing';
import test from 'tape';

const run = (...args) => ztest(...args, new OneSampleResults());

test('ztest agrees with SciPy', (t) => {
  for (const { x, alternative, alpha, null: mu, expected } of readFixtures('ztests').filter(({ x, y }) => x && !y)) {
    const { statistic, pValue, ci, rejected } = run(x.length, alternative, alpha, mu, 2, x, 1);
    t.ok(
      [statistic, pValue, ...ci].every((value, i) => isClose(value, expected[i])) && rejected === expected[1] <= alpha,
    );
  }
  t.ok(isClose(run(1, 'greater', 0.05, 0, 1, [10], 1).pValue, 7.61985302416047e-24));
  t.end();
});

test('ztest reads strides, offsets and accessor arrays', (t) => {
  const spaced = [0, 4, 0, 4, 0, 6, 0, 6, 0, 5];
  const parameters = [5, 'two-sided', 0.05, 0, 1];
  const out = new OneSampleResults();
  t.equal(ztest.ndarray(...parameters, spaced, 2, 1, out), out);
  const others = [
    run(...parameters, spaced.slice(1), 2),
    run(...parameters, accessorOver(spaced.slice(1)), -2),
    run(...parameters, new Float64Array([0, 4, 4, 6, 6, 5]).subarray(1), 1),
  ];
  for (const { statistic } of [out, ...others]) t.ok(isClose(statistic, 5 * Math.sqrt(5)));
  t.match(String(out), /Reject null/);
  t.end();
});

test('ztest stays accurate on data with a large offset', (t) => {
  t.ok(isClose(run(3, 'less', 0.05, 1e15, 1, [1e15, 1e15, 1e15 + 1], 1).statistic, Math.sqrt(3) / 3));
  t.end();
});

test('invalid parameters give NaN results', (t) => {
  for (const [count, alpha, mu, sigma] of [
    [0, 0.05, 0, 1],
    [1, 2, 0, 1],
    [1, NaN, 0, 1],
    [1, 0.05, NaN, 1],
    [1, 0.05, 0, 0],
  ]) {
    const { rejected, alternative, ci, ...rest } = ztest(count, 'less', alpha, mu, sigma, [4], 1, {});
    t.deepEqual([rejected, alternative, [...ci, ...Object.values(rest)]], [false, 'less', Array(7).fill(NaN)]);
  }
  for (const alternative of ['sideways', 3]) t.throws(() => run(1, alternative, 0.05, 0, 1, [4], 1), TypeError);
  t.end();
});
