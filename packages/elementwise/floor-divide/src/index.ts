import { applyBinary, FLOOR_DIVIDE } from '@ndkit/elementwise-internal-apply';
import type { ArithmeticOptions, Combined, NoOptions, Operand, RealDType } from '@ndkit/types';

/**
 * Returns `x / y` rounded down, element by element, as Python's `//` does. Integers stay integers, and dividing them by
 * zero is a RangeError.
 *
 * @example
 * ndarray2array(floorDivide(new Int32Array([7, -7]), 2)); // => [3, -4]
 * floorDivide(new Int32Array([7]), 0); // throws RangeError
 */
export function floorDivide<
  X extends Operand,
  Y extends Operand,
  const O extends ArithmeticOptions<RealDType> = NoOptions,
>(x: X, y: Y, options?: O): Combined<X, Y, O, RealDType>;
export function floorDivide(x: unknown, y: unknown, options?: unknown): unknown {
  return applyBinary(FLOOR_DIVIDE, x, y, options);
}

export default floorDivide;
