import { alongAxis } from '@ndkit/core-axes';
import { expectBoolean, readOptions } from '@ndkit/core-checks';
import { allocateFor } from '@ndkit/core-create';
import { gather, select, termsAlong } from '@ndkit/core-gather';
import { hasFixedWidthKeys, orderAlong, sortElements } from '@ndkit/core-kernel';
import { readOperand } from '@ndkit/core-operands';
import { numberDTypeOf, toComparable, toOrdered } from '@ndkit/core-ordering';
import { toResult } from '@ndkit/core-results';
import type { HigherRank, NDArray, NoOptions, Operand, OperandDType, OperandRank } from '@ndkit/types';

/** Options of `sort`. */
export interface SortOptions {
  /** `null` flattens `x`. Default: -1. */
  axis?: number | null;
  /** Default: `false`. */
  descending?: boolean;
}

/**
 * Returns a copy of `x` that is sorted along an axis. NaN is the greatest, and strings go by their code points.
 *
 * @example
 * ndarray2array(sort([3, NaN, 1, 2])); // => [1, 2, 3, NaN]
 * ndarray2array(sort([[1, 9], [4, 2]], { axis: 0, descending: true })); // => [[4, 9], [1, 2]]
 */
export function sort<X extends Operand, const O extends SortOptions = NoOptions>(
  x: X,
  options?: O,
): NDArray<OperandDType<X>, O extends { axis: null } ? 1 : HigherRank<OperandRank<X>, 1>>;
export function sort(x: unknown, options?: unknown): unknown {
  const { axis = -1, descending = false } = readOptions(options, 'axis', 'descending');
  expectBoolean(descending, 'descending');
  const [source, along] = alongAxis(readOperand(x, 'x'), axis);
  const keys = toOrdered(toComparable(source), 'x');
  if (!hasFixedWidthKeys(source, along)) {
    const order = orderAlong(keys, numberDTypeOf(keys.dtype), along, keys.shape[along], descending);
    return toResult(gather(select(source, termsAlong(source, order, along))));
  }
  const result = allocateFor(source, source.shape);
  sortElements(result, source, along, descending);
  return toResult(result);
}

export default sort;
