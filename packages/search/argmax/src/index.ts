import { findExtreme } from '@ndkit/search-internal-extreme';
import type { IndicesDType, IndicesOptions, NoOptions, Operand, Reduced, ReduceOptions } from '@ndkit/types';

/**
 * Returns the index of the greatest element along an axis or, with no axis, in all of `x` counted in row-major order.
 * The first NaN wins, and so does the first of equals.
 *
 * @example
 * argmax([[5, 1], [2, 9]]); // => 3
 * ndarray2array(argmax([[5, 1], [2, 9]], { axis: -1 })); // => [0, 1]
 */
export function argmax<X extends Operand, const O extends ReduceOptions<number> & IndicesOptions = NoOptions>(
  x: X,
  options?: O,
): Reduced<IndicesDType<O>, X, O> {
  return findExtreme('argmax', x, options) as Reduced<IndicesDType<O>, X, O>;
}

export default argmax;
