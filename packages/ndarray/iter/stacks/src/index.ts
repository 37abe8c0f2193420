import { expect, isInteger, isListOf, readFlag } from '@ndkit/core-checks';
import { expectNdarray } from '@ndkit/core-layout';
import { nditerStacks as base, type ViewIterator } from '@ndkit/ndarray-base-iter-stacks';
import type { DType, NDArray, NDArrayLike } from '@ndkit/types';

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
export function nditerStacks<D extends DType, const Dims extends ArrayLike<number>>(
  x: NDArrayLike<D>,
  dims: Dims,
  options?: StacksOptions,
): ViewIterator<NDArray<D, Dims['length']>> {
  expectNdarray(x, 'x');
  expect(isListOf(dims, isInteger) && dims.length > 0, 'dims', 'an array of integers', dims);
  expect(dims.length < x.ndims, 'dims', `fewer than the ${x.ndims} axes of x`, dims);
  return base(x, dims, !readFlag(options, 'readonly', true));
}

export default nditerStacks;
