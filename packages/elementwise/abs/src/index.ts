import { ABS_LOOPS, signBitsOf, topShiftOf } from '@ndkit/core-kernel';
import { applyUnary, type Arithmetic, defineArithmetic } from '@ndkit/elementwise-internal-apply';
import type { Computed, NoOptions, Operand, RealsIn, UnaryOptions } from '@ndkit/types';

const ABS: Arithmetic = /* @__PURE__ */ defineArithmetic({
  loops: ABS_LOOPS,
  onFloats: (a: number) => Math.abs(a),
  onBigInts: (a: bigint) => (a < 0n ? -a : a),
  onWords(dtype) {
    const [signs, shift] = [signBitsOf(dtype), topShiftOf(dtype)];
    return (a: number) => {
      // A negative lane is turned over and gains 1, which cannot carry.
      const ones = (a & signs) >>> shift;
      return ((a ^ Math.imul(ones, (2 << shift) - 1)) + ones) | 0;
    };
  },
});

/**
 * Returns the magnitude of each element, in the same dtype. As in NumPy, the least value of a signed integer stays as it is.
 *
 * @example
 * ndarray2array(abs([-1.5, 2])); // => [1.5, 2]
 */
export function abs<X extends Operand, const O extends UnaryOptions = NoOptions>(
  x: X,
  options?: O,
): Computed<RealsIn<X>, O, X>;
export function abs(x: unknown, options?: unknown): unknown {
  return applyUnary(ABS, x, options);
}

export default abs;
