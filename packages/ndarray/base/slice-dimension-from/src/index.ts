import { sliceDimension as baseSliceDimension } from '@ndkit/ndarray-base-slice-dimension';
import type { DType, NDArray, NDArrayLike } from '@ndkit/types';

/**
 * Returns the view of `x` that begins at `start` along one axis.
 *
 * @example
 * ndarray2array(sliceDimensionFrom(array([1, 2, 3]), 0, 1, true, false)); // => [2, 3]
 */
export function sliceDimensionFrom<D extends DType, R extends number>(
  x: NDArrayLike<D, R>,
  dim: number,
  start: number,
  strict: boolean,
  writable: boolean,
): NDArray<D, R> {
  return baseSliceDimension(x, dim, { start, stop: null, step: null }, strict, writable);
}

export default sliceDimensionFrom;
