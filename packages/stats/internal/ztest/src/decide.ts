import type { Alternative } from './alternatives.js';
import type { Mean } from './mean.js';
import { upperQuantile, upperTail } from './normal.js';

/** The fields that the results of both z-tests have. */
export interface Decision {
  /** Whether the null hypothesis was rejected. */
  rejected: boolean;
  alternative: Alternative;
  /** The significance level. */
  alpha: number;
  pValue: number;
  statistic: number;
  /** The confidence interval. */
  ci: Float64Array;
  /** The mean, or the difference of means, under the null hypothesis. */
  nullValue: number;
}

// Programs run many tests at one level, and its critical value costs more than the rest of a small test.
let lastTail = NaN;
let lastCritical = NaN;

function criticalValue(tail: number): number {
  if (tail !== lastTail) [lastTail, lastCritical] = [tail, upperQuantile(tail)];
  return lastCritical;
}

/** Whether a test can be run. If not, its results are NaN. */
export function isTestable(count: number, alpha: number, nullValue: number, sigma: number): boolean {
  return count > 0 && alpha >= 0 && alpha <= 1 && !Number.isNaN(nullValue) && sigma > 0;
}

/** Writes the outcome of a test of `estimate`, whose standard error is `error`, to `out`. NaN goes through to every field. */
export function decide(
  out: Decision,
  alternative: Alternative,
  alpha: number,
  nullValue: number,
  [estimate, remainder]: Mean,
  error: number,
): void {
  const statistic = (estimate - nullValue + remainder) / error;
  const isTwoSided = alternative === 'two-sided';
  const pValue = isTwoSided
    ? 2 * upperTail(Math.abs(statistic))
    : upperTail(alternative === 'less' ? -statistic : statistic);
  const isValid = !Number.isNaN(alpha);
  const margin = isValid ? criticalValue(isTwoSided ? alpha / 2 : alpha) * error : NaN;
  const ci = new Float64Array(2);
  ci[0] = isValid && alternative === 'less' ? -Infinity : estimate + (remainder - margin);
  ci[1] = isValid && alternative === 'greater' ? Infinity : estimate + (remainder + margin);
  out.rejected = pValue <= alpha;
  out.alternative = alternative;
  out.alpha = alpha;
  out.pValue = pValue;
  out.statistic = statistic;
  out.ci = ci;
  out.nullValue = nullValue;
}

/** Writes the NaN results of a test that cannot be run. */
export function decideNothing(out: Decision, alternative: Alternative): void {
  decide(out, alternative, NaN, NaN, [NaN, 0], NaN);
}
