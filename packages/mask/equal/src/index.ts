import { compare } from '@ndkit/mask-internal-predicates';
import type { Mask, Operand } from '@ndkit/types';

/**
 * Returns the mask of where `x` equals `y`. They broadcast. A scalar first takes the precision of an array of
 * floats, and any other comparison is by exact value.
 *
 * @example
 * ndarray2array(equal([1, 2, 3], 2)); // => [false, true, false]
 */
export function equal<X extends Operand, Y extends Operand>(x: X, y: Y): Mask<X, Y> {
  return compare('equal', x, y) as Mask<X, Y>;
}

export default equal;
