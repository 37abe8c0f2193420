import { applyBinary, SUBTRACT } from '@ndkit/elementwise-internal-apply';
import type { ArithmeticOptions, Combined, NoOptions, Operand } from '@ndkit/types';

/**
 * Returns `x - y`, element by element. They broadcast, and their dtypes promote as in NumPy. Integers wrap around, so
 * unsigned ones never go below zero: to prevent that, pass a signed `dtype`.
 *
 * @example
 * const bytes = new Uint8Array([1, 5]);
 * ndarray2array(subtract(bytes, 2)); // => [255, 3]
 * ndarray2array(subtract(bytes, 2, { dtype: 'int16' })); // => [-1, 3]
 */
export function subtract<X extends Operand, Y extends Operand, const O extends ArithmeticOptions = NoOptions>(
  x: X,
  y: Y,
  options?: O,
): Combined<X, Y, O>;
export function subtract(x: unknown, y: unknown, options?: unknown): unknown {
  return applyBinary(SUBTRACT, x, y, options);
}

export default subtract;
