import { readComparable } from '@ndkit/core-ordering';
import { toResult } from '@ndkit/core-results';
import { compareLayouts } from '@ndkit/mask-internal-predicates';
import type { Mask, Operand } from '@ndkit/types';

/**
 * Returns the mask of where `x` is NaN. A complex number is if either part is.
 *
 * @example
 * ndarray2array(isnan([1, NaN])); // => [false, true]
 */
export function isnan<X extends Operand>(x: X): Mask<X> {
  const layout = readComparable(x, 'x');
  return toResult(compareLayouts('notEqual', layout, layout)) as Mask<X>;
}

export default isnan;
