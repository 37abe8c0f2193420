import { compare } from '@ndkit/mask-internal-predicates';
import type { Mask, Operand } from '@ndkit/types';

/**
 * Returns the mask of where `x` is at least `y`. They broadcast. A scalar first takes the precision of an array of
 * floats, and any other comparison is by exact value.
 *
 * @example
 * ndarray2array(greaterEqual([1, 2, 3], 2)); // => [false, true, true]
 */
export function greaterEqual<X extends Operand, Y extends Operand>(x: X, y: Y): Mask<X, Y> {
  return compare('lessEqual', x, y, true) as Mask<X, Y>;
}

export default greaterEqual;
