import { alongAxis } from '@ndkit/core-axes';
import { expectBoolean, readOptions } from '@ndkit/core-checks';
import { orderAlong } from '@ndkit/core-kernel';
import { numberDTypeOf, readComparable, toOrdered } from '@ndkit/core-ordering';
import { readIndexDType, toIndices } from '@ndkit/core-results';
import type { HigherRank, IndicesDType, IndicesOptions, NDArray, NoOptions, Operand, OperandRank } from '@ndkit/types';

/** Options of `argsort`. */
export interface ArgsortOptions extends IndicesOptions {
  /** `null` flattens `x`. Default: -1. */
  axis?: number | null;
  /** Default: `false`. */
  descending?: boolean;
}

/**
 * Returns the indices that would sort `x` along an axis. NaN is the greatest, and ties keep their order in both directions.
 *
 * @example
 * ndarray2array(argsort([3, NaN, 1, 3])); // => [2, 0, 3, 1]
 * ndarray2array(argsort([3, NaN, 1, 3], { descending: true })); // => [1, 0, 3, 2]
 */
export function argsort<X extends Operand, const O extends ArgsortOptions = NoOptions>(
  x: X,
  options?: O,
): NDArray<IndicesDType<O>, O extends { axis: null } ? 1 : HigherRank<OperandRank<X>, 1>>;
export function argsort(x: unknown, options?: unknown): unknown {
  const { axis = -1, descending = false, dtype } = readOptions(options, 'axis', 'descending', 'dtype');
  expectBoolean(descending, 'descending');
  const indexDType = readIndexDType(dtype);
  const [source, along] = alongAxis(toOrdered(readComparable(x, 'x'), 'x'), axis);
  return toIndices(orderAlong(source, numberDTypeOf(source.dtype), along, source.shape[along], descending), indexDType);
}

export default argsort;
