import { readNumbers } from '@ndkit/core-arithmetic';
import { readReducedAxes } from '@ndkit/core-axes';
import { expect, expectBoolean, readOptions } from '@ndkit/core-checks';
import { deviation, inexactDTypeOf, reduceWith } from '@ndkit/reduce-internal-totals';
import type { InexactDType, NoOptions, Operand, RealsIn, Reduced, StatisticOptions } from '@ndkit/types';

/** Options of `std`. */
export interface StdOptions extends StatisticOptions {
  /** What is taken from the count of elements before dividing by it, as NumPy's `ddof` is. Default: 0. */
  correction?: number;
}

/**
 * Returns the standard deviation of `x`, over all of it or along some axes. It finds the mean first, so that it stays
 * accurate for large values that lie close together. Integers and masks give `float64`.
 *
 * @example
 * std([1, 3]); // => 1
 * std([1e9, 1e9 + 1, 1e9 + 2], { correction: 1 }); // => 1
 */
export function std<X extends Operand, const O extends StdOptions = NoOptions>(
  x: X,
  options?: O,
): Reduced<InexactDType<RealsIn<X>>, X, O>;
export function std(value: unknown, options?: unknown): unknown {
  const {
    axis,
    keepdims,
    skipNaN = false,
    correction = 0,
  } = readOptions(options, 'axis', 'keepdims', 'skipNaN', 'correction');
  expectBoolean(skipNaN, 'skipNaN');
  expect(Number.isFinite(correction), 'correction', 'a finite number', correction);
  const x = readNumbers(value, 'x', 'std');
  const over = readReducedAxes(x.shape, axis, keepdims);
  return reduceWith([x], over, inexactDTypeOf(x.dtype), deviation(skipNaN, correction as number));
}

export default std;
