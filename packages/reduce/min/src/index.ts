import { findExtreme, LEAST } from '@ndkit/reduce-internal-totals';
import type { NoOptions, Operand, RealsIn, Reduced, StatisticOptions } from '@ndkit/types';

/**
 * Returns the least element of `x`, over all of it or along some axes. A NaN spreads unless `skipNaN` is set. With no
 * elements, it throws a RangeError. To compare two arrays element by element, see `minimum`.
 *
 * @example
 * min([[5, 1], [2, 9]]); // => 1
 * ndarray2array(min([[5, 1], [2, 9]], { axis: 0 })); // => [2, 1]
 * min([3, NaN], { skipNaN: true }); // => 3
 */
export function min<X extends Operand, const O extends StatisticOptions = NoOptions>(
  x: X,
  options?: O,
): Reduced<RealsIn<X>, X, O>;
export function min(x: unknown, options?: unknown): unknown {
  return findExtreme(LEAST, x, options);
}

export default min;
