import { compare } from '@ndkit/mask-internal-predicates';
import type { Mask, Operand } from '@ndkit/types';

/**
 * Returns the mask of where `x` is at most `y`. They broadcast. A scalar first takes the precision of an array of
 * floats, and any other comparison is by exact value.
 *
 * @example
 * ndarray2array(lessEqual([1, 2, 3], 2)); // => [true, true, false]
 */
export function lessEqual<X extends Operand, Y extends Operand>(x: X, y: Y): Mask<X, Y> {
  return compare('lessEqual', x, y) as Mask<X, Y>;
}

export default lessEqual;
