import { SQRT_LOOPS } from '@ndkit/core-kernel';
import { applyUnary, defineArithmetic } from '@ndkit/elementwise-internal-apply';
import type { Computed, InexactDType, NoOptions, Operand, RealsIn, UnaryOptions } from '@ndkit/types';

const SQRT = /* @__PURE__ */ defineArithmetic({
  loops: SQRT_LOOPS,
  onFloats: (a: number) => Math.sqrt(a),
  integers: 'becomeFloats',
});

/**
 * Returns the square root of each element, or NaN for a negative one. Integers give `float64`.
 *
 * @example
 * ndarray2array(sqrt([9, -1])); // => [3, NaN]
 */
export function sqrt<X extends Operand, const O extends UnaryOptions = NoOptions>(
  x: X,
  options?: O,
): Computed<InexactDType<RealsIn<X>>, O, X>;
export function sqrt(x: unknown, options?: unknown): unknown {
  return applyUnary(SQRT, x, options);
}

export default sqrt;
