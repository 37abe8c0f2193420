import test from 'tape';
import { Float64Results } from '@ndkit/stats-base-ztest-two-sample-results-float64';

test("two-sample results have stdlib's bytes", (t) => {
  const view = new Float64Results({ xmean: 3, ymean: 4 }).toDataView();
  t.deepEqual([view.byteLength, view.getFloat64(56, true), view.getFloat64(64, true)], [72, 3, 4]);
  t.end();
});
