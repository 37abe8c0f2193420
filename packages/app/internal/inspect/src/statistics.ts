import { isBigIntDType } from '@ndkit/core-dtypes';
import { countNonzero } from '@ndkit/mask-count-nonzero';
import { isnan } from '@ndkit/mask-isnan';
import { scope } from '@ndkit/memory-scope';
import { max } from '@ndkit/reduce-max';
import { mean } from '@ndkit/reduce-mean';
import { min } from '@ndkit/reduce-min';
import { std } from '@ndkit/reduce-std';
import type { NDArray } from '@ndkit/types';
import { holdsNumbers, toDoubles } from './values.js';

/** As NumPy's `nanmin`, `nanmax`, `nanmean` and `nanstd` give them. With no number to go by, those four are NaN. */
export interface Statistics {
  readonly count: number;
  readonly nans: number;
  readonly minimum: number | bigint;
  readonly maximum: number | bigint;
  readonly mean: number;
  readonly deviation: number;
}

export const NO_STATISTICS: Statistics = { count: 0, nans: 0, minimum: NaN, maximum: NaN, mean: NaN, deviation: NaN };

export function statisticsOf(x: NDArray): Statistics {
  const count = x.length;
  if (count === 0 || !holdsNumbers(x)) return { ...NO_STATISTICS, count };
  return scope(() => {
    const doubles = toDoubles(x);
    const nans = countNonzero(isnan(doubles));
    if (nans === count) return { ...NO_STATISTICS, count, nans };
    const options = { skipNaN: nans > 0 };
    // A double would round an extreme of 64 bits.
    const exact = (isBigIntDType(x.dtype) ? x : doubles) as NDArray<'float64' | 'int64'>;
    const [minimum, maximum] = [min(exact, options), max(exact, options)];
    return { count, nans, minimum, maximum, mean: mean(doubles, options), deviation: std(doubles, options) };
  });
}

/** The statistics of two arrays together. Deviations are joined about their own means, so that large values lose no digits. */
export function joinStatistics(a: Statistics, b: Statistics): Statistics {
  const counts = { count: a.count + b.count, nans: a.nans + b.nans };
  const [inA, inB] = [a.count - a.nans, b.count - b.nans];
  if (inA === 0 || inB === 0) return { ...(inA === 0 ? b : a), ...counts };
  const [shareA, shareB] = [inA / (inA + inB), inB / (inA + inB)];
  const distance = b.mean - a.mean;
  return {
    ...counts,
    minimum: b.minimum < a.minimum ? b.minimum : a.minimum,
    maximum: b.maximum > a.maximum ? b.maximum : a.maximum,
    mean: Number.isFinite(distance) ? a.mean + shareB * distance : shareA * a.mean + shareB * b.mean,
    deviation: Math.sqrt(shareA * a.deviation ** 2 + shareB * b.deviation ** 2 + shareA * shareB * distance ** 2),
  };
}
