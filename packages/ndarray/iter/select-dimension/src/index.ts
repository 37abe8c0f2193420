import { expectInteger, readFlag } from '@ndkit/core-checks';
import { readArray } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { nditerSelectDimension as base } from '@ndkit/ndarray-base-iter-select-dimension';
import type { ViewIterator } from '@ndkit/ndarray-base-iter-stacks';
import type { ArrayArgument, DType, ArgumentDType, ArgumentRank, NDArray, OneLess, TypedArrayName } from '@ndkit/types';

/** Options of `nditerSelectDimension`. */
export interface SelectDimensionOptions<Keep extends boolean = boolean> {
  /** If `false`, the views are writable, and the array must be too. Default: `true`. */
  readonly?: boolean;
  /** Whether the axis stays, with size 1. Default: `false`. */
  keepdim?: Keep;
}

/**
 * Iterates over the views of `x` at each index along one axis. Each step makes a new view. An empty array gives none.
 *
 * @example
 * [...nditerSelectDimension(array([[1, 2], [3, 4]]), -1)].map(ndarray2array); // => [[1, 3], [2, 4]]
 */
export function nditerSelectDimension<
  D extends DType = DType,
  R extends number = number,
  Keep extends boolean = false,
  Name extends TypedArrayName = never,
>(
  x: ArrayArgument<D, R, Name>,
  dim: number,
  options?: SelectDimensionOptions<Keep>,
): ViewIterator<
  NDArray<ArgumentDType<D, Name>, Keep extends true ? ArgumentRank<R, Name> : OneLess<ArgumentRank<R, Name>>>
>;
export function nditerSelectDimension(
  x: unknown,
  dim: number,
  options?: SelectDimensionOptions,
): ViewIterator<NDArray> {
  const array = wrap(readArray(x, 'x'));
  expectInteger(dim, 'dim');
  return base(array, dim, !readFlag(options, 'readonly', true), readFlag(options, 'keepdim', false));
}

export default nditerSelectDimension;
