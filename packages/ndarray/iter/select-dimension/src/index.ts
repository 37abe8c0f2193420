import { expectInteger, readFlag } from '@ndkit/core-checks';
import { expectNdarray } from '@ndkit/core-layout';
import { nditerSelectDimension as base } from '@ndkit/ndarray-base-iter-select-dimension';
import type { ViewIterator } from '@ndkit/ndarray-base-iter-stacks';
import type { DType, NDArray, NDArrayLike, OneLess } from '@ndkit/types';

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
export function nditerSelectDimension<D extends DType, R extends number, Keep extends boolean = false>(
  x: NDArrayLike<D, R>,
  dim: number,
  options?: SelectDimensionOptions<Keep>,
): ViewIterator<NDArray<D, Keep extends true ? R : OneLess<R>>>;
export function nditerSelectDimension(
  x: NDArrayLike,
  dim: number,
  options?: SelectDimensionOptions,
): ViewIterator<NDArray> {
  expectNdarray(x, 'x');
  expectInteger(dim, 'dim');
  return base(x, dim, !readFlag(options, 'readonly', true), readFlag(options, 'keepdim', false));
}

export default nditerSelectDimension;
