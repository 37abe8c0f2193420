import { kindOf } from '@ndkit/core-dtypes';
import { IS_NAN_LOOPS, type Operation } from '@ndkit/core-kernel';
import { numberDTypeOf, readComparable } from '@ndkit/core-ordering';
import { toResult } from '@ndkit/core-results';
import { compareLayouts, makeMask } from '@ndkit/mask-internal-predicates';
import type { Mask, Operand } from '@ndkit/types';

// V8 tests two floats for equality with a branch on NaN, which scattered NaNs would mispredict.
const IS_NAN: Operation = { loops: IS_NAN_LOOPS, apply: (value: number) => +(value <= Infinity) ^ 1 };

/**
 * Returns the mask of where `x` is NaN. A complex number is if either part is.
 *
 * @example
 * ndarray2array(isnan([1, NaN])); // => [false, true]
 */
export function isnan<X extends Operand>(x: X): Mask<X> {
  const layout = readComparable(x, 'x');
  const mask =
    kindOf(layout.dtype) === 'float'
      ? makeMask(IS_NAN, layout.shape, [[layout, numberDTypeOf(layout.dtype)]])
      : compareLayouts('notEqual', layout, layout);
  return toResult(mask) as Mask<X>;
}

export default isnan;
