import { applyBinary, MULTIPLY } from '@ndkit/elementwise-internal-apply';
import type { ArithmeticOptions, Combined, NoOptions, Operand } from '@ndkit/types';

/**
 * Returns `x * y`, element by element. They broadcast, and their dtypes promote as in NumPy. A mask counts as 0 and 1.
 * Integers wrap around: to prevent that, pass a wider `dtype`.
 *
 * @example
 * ndarray2array(multiply([[1], [2]], [10, 20])); // => [[10, 20], [20, 40]]
 * ndarray2array(multiply([4, 5], [true, false])); // => [4, 0]
 */
export function multiply<X extends Operand, Y extends Operand, const O extends ArithmeticOptions = NoOptions>(
  x: X,
  y: Y,
  options?: O,
): Combined<X, Y, O>;
export function multiply(x: unknown, y: unknown, options?: unknown): unknown {
  return applyBinary(MULTIPLY, x, y, options);
}

export default multiply;
