import { applyBinary, MAXIMUM } from '@ndkit/elementwise-internal-apply';
import type { ArithmeticOptions, Combined, NoOptions, Operand, RealDType } from '@ndkit/types';

/**
 * Returns the greater of `x` and `y`, element by element, or NaN where either is. For the greatest element of one array, see `max`.
 *
 * @example
 * ndarray2array(maximum([-1, 5, NaN], 0)); // => [0, 5, NaN]
 */
export function maximum<X extends Operand, Y extends Operand, const O extends ArithmeticOptions<RealDType> = NoOptions>(
  x: X,
  y: Y,
  options?: O,
): Combined<X, Y, O, RealDType>;
export function maximum(x: unknown, y: unknown, options?: unknown): unknown {
  return applyBinary(MAXIMUM, x, y, options);
}

export default maximum;
