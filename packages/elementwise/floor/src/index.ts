import { FLOOR_LOOPS } from '@ndkit/core-kernel';
import { applyUnary, defineArithmetic } from '@ndkit/elementwise-internal-apply';
import type { Computed, NoOptions, Operand, RealsIn, UnaryOptions } from '@ndkit/types';

const FLOOR = /* @__PURE__ */ defineArithmetic({
  loops: FLOOR_LOOPS,
  onFloats: (a: number) => Math.floor(a),
  integers: 'stay',
});

/**
 * Rounds each element down, in the same dtype. To get indices, cast the result with `copy(x, { dtype: 'int32' })`.
 *
 * @example
 * ndarray2array(floor([1.7, -1.2])); // => [1, -2]
 */
export function floor<X extends Operand, const O extends UnaryOptions = NoOptions>(
  x: X,
  options?: O,
): Computed<RealsIn<X>, O, X>;
export function floor(x: unknown, options?: unknown): unknown {
  return applyUnary(FLOOR, x, options);
}

export default floor;
