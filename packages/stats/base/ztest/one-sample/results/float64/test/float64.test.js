import test from 'tape';
import { Float64Results } from '@ndkit/stats-base-ztest-one-sample-results-float64';

test("one-sample results have stdlib's bytes and JSON", (t) => {
  const results = new Float64Results({ rejected: true, alternative: 'greater', sd: 2 });
  const view = results.toDataView();
  t.deepEqual([view.getUint8(0), view.getInt8(1), view.getFloat64(56, true)], [1, 2, 2]);
  t.deepEqual(results.toJSON(), {
    rejected: true,
    alternative: 'greater',
    alpha: 0,
    pValue: 0,
    statistic: 0,
    ci: { type: 'Float64Array', data: [0, 0] },
    nullValue: 0,
    sd: 2,
    method: 'One-sample Z-test',
  });
  t.end();
});
