import { expect, isInteger, isListOf, readFlag } from '@ndkit/core-checks';
import { readArray } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { nditerStacks as base, type ViewIterator } from '@ndkit/ndarray-base-iter-stacks';
import type { ArrayArgument, DType, ArgumentDType, NDArray, TypedArrayName } from '@ndkit/types';

/** Options of `nditerStacks`. */
export interface StacksOptions {
  /** If `false`, the views are writable, and the array must be too. Default: `true`. */
  readonly?: boolean;
}

/**
 * Iterates over the subarrays of `x` that span the axes `dims`, which must be distinct and ascending, and leave at least
 * one axis over. Each step makes a new view. An empty array gives none.
 *
 * @example
 * const x = array([[[1, 2], [3, 4]], [[5, 6], [7, 8]]]);
 * [...nditerStacks(x, [0, 2])].map(ndarray2array); // => [[[1, 2], [5, 6]], [[3, 4], [7, 8]]]
 */
export function nditerStacks<
  D extends DType = DType,
  const Dims extends ArrayLike<number> = ArrayLike<number>,
  Name extends TypedArrayName = never,
>(
  x: ArrayArgument<D, number, Name>,
  dims: Dims,
  options?: StacksOptions,
): ViewIterator<NDArray<ArgumentDType<D, Name>, Dims['length']>> {
  const array = wrap<ArgumentDType<D, Name>>(readArray(x, 'x'));
  expect(isListOf(dims, isInteger) && dims.length > 0, 'dims', 'an array of integers', dims);
  expect(dims.length < array.ndims, 'dims', `fewer than the ${array.ndims} axes of x`, dims);
  return base(array, dims, !readFlag(options, 'readonly', true));
}

export default nditerStacks;
