import { ROUND_LOOPS } from '@ndkit/core-kernel';
import { applyUnary, defineArithmetic } from '@ndkit/elementwise-internal-apply';
import type { Computed, NoOptions, Operand, RealsIn, UnaryOptions } from '@ndkit/types';

/** From here on, doubles are integers. So adding it rounds a smaller magnitude, with ties to even. */
const ROUNDER = 2 ** 52;

function toNearestEven(value: number): number {
  const magnitude = Math.abs(value);
  if (!(magnitude < ROUNDER) || magnitude === 0) return value;
  // The sign is a product, for a branch would be mispredicted.
  return (magnitude + ROUNDER - ROUNDER) * (2 * +(value > 0) - 1);
}

const ROUND = /* @__PURE__ */ defineArithmetic({ loops: ROUND_LOOPS, onFloats: toNearestEven, integers: 'stay' });

/**
 * Rounds each element to the nearest integer, in the same dtype. A tie goes to the even one, as in NumPy and unlike `Math.round`.
 *
 * @example
 * ndarray2array(round([0.5, 1.5, 2.5, 2.6])); // => [0, 2, 2, 3]
 */
export function round<X extends Operand, const O extends UnaryOptions = NoOptions>(
  x: X,
  options?: O,
): Computed<RealsIn<X>, O, X>;
export function round(x: unknown, options?: unknown): unknown {
  return applyUnary(ROUND, x, options);
}

export default round;
