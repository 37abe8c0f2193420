import { ADD, applyBinary } from '@ndkit/elementwise-internal-apply';
import type { ArithmeticOptions, Combined, NoOptions, Operand } from '@ndkit/types';

/**
 * Returns `x + y`, element by element. They broadcast, and their dtypes promote as in NumPy. Integers wrap around, as they
 * do in typed arrays: to prevent that, pass a wider `dtype`.
 *
 * @example
 * const bytes = new Uint8Array([100, 200]);
 * ndarray2array(add(bytes, bytes)); // => [200, 144]
 * ndarray2array(add(bytes, bytes, { dtype: 'uint16' })); // => [200, 400]
 * add(bytes, 1, { out: bytes })[0]; // => 101
 */
export function add<X extends Operand, Y extends Operand, const O extends ArithmeticOptions = NoOptions>(
  x: X,
  y: Y,
  options?: O,
): Combined<X, Y, O>;
export function add(x: unknown, y: unknown, options?: unknown): unknown {
  return applyBinary(ADD, x, y, options);
}

export default add;
