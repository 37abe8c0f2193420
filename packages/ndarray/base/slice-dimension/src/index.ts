import { layoutOf } from '@ndkit/core-layout';
import { slice as baseSlice } from '@ndkit/ndarray-base-slice';
import { termsForAxis } from '@ndkit/ndarray-internal-slice-arguments';
import type { DType, NDArray, NDArrayLike, OneLess, SliceTerm } from '@ndkit/types';

/**
 * Returns the view of `x` that applies one term to one axis.
 *
 * @example
 * ndarray2array(sliceDimension(array([[1, 2], [3, 4]]), -1, 0, true, false)); // => [1, 3]
 */
export function sliceDimension<D extends DType, R extends number, T extends SliceTerm>(
  x: NDArrayLike<D, R>,
  dim: number,
  term: T,
  strict: boolean,
  writable: boolean,
): NDArray<D, T extends number ? OneLess<R> : R>;
export function sliceDimension(
  x: NDArrayLike,
  dim: number,
  term: SliceTerm,
  strict: boolean,
  writable: boolean,
): NDArray {
  return baseSlice(x, termsForAxis(layoutOf(x).shape.length, dim, term), strict, writable);
}

export default sliceDimension;
