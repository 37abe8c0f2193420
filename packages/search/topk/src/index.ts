import { readAxis, readInteger } from '@ndkit/core-axes';
import { expectBoolean, readOptions } from '@ndkit/core-checks';
import { gather, select, termsAlong } from '@ndkit/core-gather';
import { orderAlong } from '@ndkit/core-kernel';
import { readOperand } from '@ndkit/core-operands';
import { numberDTypeOf, toComparable, toOrdered } from '@ndkit/core-ordering';
import { readIndexDType, toIndices, toResult } from '@ndkit/core-results';
import type {
  IndicesDType,
  IndicesOptions,
  NDArray,
  NoOptions,
  Operand,
  OperandDType,
  OperandRank,
} from '@ndkit/types';

/** Options of `topk`. */
export interface TopkOptions extends IndicesOptions {
  /** Default: -1. */
  axis?: number;
  /** Default: `true`. */
  largest?: boolean;
}

/**
 * Returns the `k` greatest or least elements along an axis, best first, with their indices. NaN is the greatest, and ties
 * keep their order. It looks at each element once, and sorts only those that it keeps.
 *
 * @example
 * const { values, indices } = topk([1, 9, 4, 7], 2);
 * ndarray2array(values); // => [9, 7]
 * ndarray2array(indices); // => [1, 3]
 */
export function topk<X extends Operand, const O extends TopkOptions = NoOptions>(
  x: X,
  k: number | bigint,
  options?: O,
): { values: NDArray<OperandDType<X>, OperandRank<X>>; indices: NDArray<IndicesDType<O>, OperandRank<X>> };
export function topk(x: unknown, k: number | bigint, options?: unknown): unknown {
  const { axis = -1, largest = true, dtype } = readOptions(options, 'axis', 'largest', 'dtype');
  expectBoolean(largest, 'largest');
  const count = readInteger(k, 'k');
  const indexDType = readIndexDType(dtype);
  const source = readOperand(x, 'x');
  const keys = toOrdered(toComparable(source), 'x');
  const along = readAxis(axis, keys.shape.length);
  const size = keys.shape[along];
  if (count < 0 || count > size) {
    throw new RangeError(`Expected k to be from 0 to ${size}, the size of axis ${along}, but got ${k}.`);
  }
  const found = orderAlong(keys, numberDTypeOf(keys.dtype), along, count, largest);
  return {
    values: toResult(gather(select(source, termsAlong(source, found, along)))),
    indices: toIndices(found, indexDType),
  };
}

export default topk;
