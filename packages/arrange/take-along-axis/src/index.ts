import { readTermsAlong } from '@ndkit/arrange-internal-parts';
import { alongAxis } from '@ndkit/core-axes';
import { readOptions } from '@ndkit/core-checks';
import { gather, select } from '@ndkit/core-gather';
import { readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import type { NDArray, Operand, OperandDType, OperandRank } from '@ndkit/types';

/** Options of `takeAlongAxis`. */
export interface TakeAlongAxisOptions {
  /** `null` flattens `x`. Default: -1. */
  axis?: number | null;
}

/**
 * Returns, for each line of `x` along an axis, the elements at that line's own `indices`, such as `argsort` gives.
 * The indices have the rank of `x`, and broadcast with it along the other axes.
 *
 * @example
 * const x = array([[3, 1], [2, 4]]);
 * ndarray2array(takeAlongAxis(x, argsort(x))); // => [[1, 3], [2, 4]]
 */
export function takeAlongAxis<X extends Operand, I extends Operand>(
  x: X,
  indices: I,
  options?: TakeAlongAxisOptions,
): NDArray<OperandDType<X>, OperandRank<I>>;
export function takeAlongAxis(x: unknown, indices: unknown, options?: TakeAlongAxisOptions): unknown {
  const { axis = -1 } = readOptions(options, 'axis');
  const [source, along] = alongAxis(readOperand(x, 'x'), axis);
  return toResult(gather(select(source, readTermsAlong(source, indices, along))));
}

export default takeAlongAxis;
