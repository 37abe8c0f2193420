import { sliceDimension as baseSliceDimension } from '@ndkit/ndarray-base-slice-dimension';
import type { DType, NDArray, NDArrayLike } from '@ndkit/types';

/**
 * Returns the view of `x` that ends before `stop` along one axis.
 *
 * @example
 * ndarray2array(sliceDimensionTo(array([1, 2, 3]), 0, -1, true, false)); // => [1, 2]
 */
export function sliceDimensionTo<D extends DType, R extends number>(
  x: NDArrayLike<D, R>,
  dim: number,
  stop: number,
  strict: boolean,
  writable: boolean,
): NDArray<D, R> {
  return baseSliceDimension(x, dim, { start: null, stop, step: null }, strict, writable);
}

export default sliceDimensionTo;
