import { applyBinary, REMAINDER } from '@ndkit/elementwise-internal-apply';
import type { ArithmeticOptions, Combined, NoOptions, Operand, RealDType } from '@ndkit/types';

/**
 * Returns what `floorDivide` leaves, element by element. It has the sign of `y`, as in Python, where JavaScript's `%` has
 * that of `x`. Dividing integers by zero is a RangeError.
 *
 * @example
 * ndarray2array(remainder([7, -7], 3)); // => [1, 2]
 */
export function remainder<
  X extends Operand,
  Y extends Operand,
  const O extends ArithmeticOptions<RealDType> = NoOptions,
>(x: X, y: Y, options?: O): Combined<X, Y, O, RealDType>;
export function remainder(x: unknown, y: unknown, options?: unknown): unknown {
  return applyBinary(REMAINDER, x, y, options);
}

export default remainder;
