import { readOptions } from '@ndkit/core-checks';
import { applyArithmetic, CLIP, MAXIMUM, MINIMUM } from '@ndkit/elementwise-internal-apply';
import type { ArithmeticDType, Computed, NoOptions, Operand, RealDType, UnaryOptions } from '@ndkit/types';

/** A missing bound counts for as little as a boolean does. */
type Bound<T> = T extends null ? true : T;

/**
 * Returns `x` with each element brought between `low` and `high`. Either may be `null`, for no bound. All three broadcast.
 * Where `low` is above `high`, the result is `high`.
 *
 * @example
 * ndarray2array(clip([-5, 0.5, 9], 0, 1)); // => [0, 0.5, 1]
 * ndarray2array(clip([-5, 9], null, 1)); // => [-5, 1]
 */
export function clip<
  X extends Operand,
  L extends Operand | null,
  H extends Operand | null,
  const O extends UnaryOptions = NoOptions,
>(
  x: X,
  low: L,
  high: H,
  options?: O,
): Computed<ArithmeticDType<X, Bound<L>, Bound<H>> & RealDType, O, X, Bound<L>, Bound<H>>;
export function clip(x: unknown, low: unknown, high: unknown, options?: unknown): unknown {
  const settings = readOptions(options, 'out');
  if (low === null) return applyArithmetic(MINIMUM, [x, high === null ? x : high], settings, ['x', 'high'], 'clip');
  if (high === null) return applyArithmetic(MAXIMUM, [x, low], settings, ['x', 'low'], 'clip');
  return applyArithmetic(CLIP, [x, low, high], settings, ['x', 'low', 'high']);
}

export default clip;
