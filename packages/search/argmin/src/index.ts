import { findExtreme } from '@ndkit/search-internal-extreme';
import type { IndicesDType, IndicesOptions, NoOptions, Operand, Reduced, ReduceOptions } from '@ndkit/types';

/**
 * Returns the index of the least element along an axis or, with no axis, in all of `x` counted in row-major order.
 * The first NaN wins, and so does the first of equals.
 *
 * @example
 * argmin([[5, 1], [2, 9]]); // => 1
 * ndarray2array(argmin([[5, 1], [2, 9]], { axis: -1 })); // => [1, 0]
 */
export function argmin<X extends Operand, const O extends ReduceOptions<number> & IndicesOptions = NoOptions>(
  x: X,
  options?: O,
): Reduced<IndicesDType<O>, X, O> {
  return findExtreme('argmin', x, options) as Reduced<IndicesDType<O>, X, O>;
}

export default argmin;
