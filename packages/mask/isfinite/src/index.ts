import { partsOf } from '@ndkit/core-arithmetic';
import { expect } from '@ndkit/core-checks';
import { isComplexDType, kindOf, sizeOf } from '@ndkit/core-dtypes';
import { IS_FINITE_LOOPS, type Operation } from '@ndkit/core-kernel';
import type { Layout } from '@ndkit/core-layout';
import { readComparable } from '@ndkit/core-ordering';
import { toResult } from '@ndkit/core-results';
import { applyLogical, makeMask } from '@ndkit/mask-internal-predicates';
import type { Mask, Operand } from '@ndkit/types';

const IS_FINITE: Operation = { loops: IS_FINITE_LOOPS, apply: (value: number) => +(Math.abs(value) < Infinity) };

/**
 * Returns the mask of where `x` is neither NaN nor infinite. A complex number is finite if both parts are.
 *
 * @example
 * ndarray2array(isfinite([1, NaN, -Infinity])); // => [true, false, false]
 */
export function isfinite<X extends Operand>(x: X): Mask<X> {
  const layout = readComparable(x, 'x');
  expect(kindOf(layout.dtype) !== 'generic', 'x', 'an array of numbers', x);
  const test = (part: Layout): Layout =>
    makeMask(IS_FINITE, part.shape, [[part, sizeOf(part.dtype) > 4 ? 'float64' : 'float32']]);
  if (!isComplexDType(layout.dtype)) return toResult(test(layout)) as Mask<X>;
  const [re, im] = partsOf(layout).map(test);
  return toResult(applyLogical('logicalAnd', re, im)) as Mask<X>;
}

export default isfinite;
