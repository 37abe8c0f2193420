import { applyBinary, MINIMUM } from '@ndkit/elementwise-internal-apply';
import type { ArithmeticOptions, Combined, NoOptions, Operand, RealDType } from '@ndkit/types';

/**
 * Returns the lesser of `x` and `y`, element by element, or NaN where either is. For the least element of one array, see `min`.
 *
 * @example
 * ndarray2array(minimum([1, 5, NaN], 3)); // => [1, 3, NaN]
 */
export function minimum<X extends Operand, Y extends Operand, const O extends ArithmeticOptions<RealDType> = NoOptions>(
  x: X,
  y: Y,
  options?: O,
): Combined<X, Y, O, RealDType>;
export function minimum(x: unknown, y: unknown, options?: unknown): unknown {
  return applyBinary(MINIMUM, x, y, options);
}

export default minimum;
