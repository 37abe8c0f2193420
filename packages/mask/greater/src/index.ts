import { compare } from '@ndkit/mask-internal-predicates';
import type { Mask, Operand } from '@ndkit/types';

/**
 * Returns the mask of where `x` is greater than `y`. They broadcast. A scalar first takes the precision of an array of
 * floats, and any other comparison is by exact value.
 *
 * @example
 * ndarray2array(greater([1, 2, 3], 2)); // => [false, false, true]
 */
export function greater<X extends Operand, Y extends Operand>(x: X, y: Y): Mask<X, Y> {
  return compare('less', x, y, true) as Mask<X, Y>;
}

export default greater;
