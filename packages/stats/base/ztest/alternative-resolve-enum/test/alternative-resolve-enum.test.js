import test from 'tape';
import { resolveEnum } from '@ndkit/stats-base-ztest-alternative-resolve-enum';

test("resolveEnum gives stdlib's numbers", (t) => {
  t.deepEqual(['two-sided', 'less', 'greater', 2, 3, 'x', null].map(resolveEnum), [0, 1, 2, 2, null, null, null]);
  t.end();
});
