import test from 'tape';
import { defineResults } from '@ndkit/stats-internal-results';

test('results have a report', (t) => {
  const Results = defineResults('A test', 'mean', []);
  const results = new Results({ alternative: 'less', alpha: 0.05, pValue: 0.5, ci: [-Infinity, 2] });
  t.match(
    results.toString(),
    /True mean is less than 0\.0000\n[^]*95\.0000% confidence interval: \[-infinity, 2\.0000\][^]*Fail to reject/,
  );
  t.doesNotMatch(results.toString({ digits: 1, decision: false }), /Decision|0\.50/);
  t.throws(() => results.toString({ digits: 0 }), TypeError);
  t.throws(() => (results.alternative = 'x'), TypeError);
  t.end();
});
