import { findExtreme, GREATEST } from '@ndkit/reduce-internal-totals';
import type { NoOptions, Operand, RealsIn, Reduced, StatisticOptions } from '@ndkit/types';

/**
 * Returns the greatest element of `x`, over all of it or along some axes. A NaN spreads unless `skipNaN` is set. With no
 * elements, it throws a RangeError. To compare two arrays element by element, see `maximum`.
 *
 * @example
 * max([[5, 1], [2, 9]]); // => 9
 * ndarray2array(max([[5, 1], [2, 9]], { axis: 1, keepdims: true })); // => [[5], [9]]
 * max([3, NaN]); // => NaN
 */
export function max<X extends Operand, const O extends StatisticOptions = NoOptions>(
  x: X,
  options?: O,
): Reduced<RealsIn<X>, X, O>;
export function max(x: unknown, options?: unknown): unknown {
  return findExtreme(GREATEST, x, options);
}

export default max;
