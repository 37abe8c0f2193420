import { compare } from '@ndkit/mask-internal-predicates';
import type { Mask, Operand } from '@ndkit/types';

/**
 * Returns the mask of where `x` is less than `y`. They broadcast. A scalar first takes the precision of an array of
 * floats, and any other comparison is by exact value.
 *
 * @example
 * ndarray2array(less([1, 2, 3], 2)); // => [true, false, false]
 */
export function less<X extends Operand, Y extends Operand>(x: X, y: Y): Mask<X, Y> {
  return compare('less', x, y) as Mask<X, Y>;
}

export default less;
