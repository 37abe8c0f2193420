import { DIVIDE_LOOPS } from '@ndkit/core-kernel';
import { applyBinary, defineArithmetic } from '@ndkit/elementwise-internal-apply';
import type {
  ArithmeticDType,
  ArithmeticOptions,
  Computed,
  FloatDType,
  InexactDType,
  NoOptions,
  Operand,
} from '@ndkit/types';

const DIVIDE = /* @__PURE__ */ defineArithmetic({
  loops: DIVIDE_LOOPS,
  onFloats: (a: number, b: number) => a / b,
  integers: 'becomeFloats',
});

/**
 * Returns `x / y`, element by element. They broadcast. Integers give `float64`, unless `dtype` names another float.
 *
 * @example
 * const bytes = new Uint8Array([51, 255]);
 * ndarray2array(divide(bytes, 255)); // => [0.2, 1]
 * divide(bytes, 255, { dtype: 'float32' }).dtype; // => 'float32'
 */
export function divide<X extends Operand, Y extends Operand, const O extends ArithmeticOptions<FloatDType> = NoOptions>(
  x: X,
  y: Y,
  options?: O,
): Computed<InexactDType<ArithmeticDType<X, Y>> & FloatDType, O, X, Y>;
export function divide(x: unknown, y: unknown, options?: unknown): unknown {
  return applyBinary(DIVIDE, x, y, options);
}

export default divide;
