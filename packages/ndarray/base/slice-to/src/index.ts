import { slice as baseSlice } from '@ndkit/ndarray-base-slice';
import type { DType, NDArray, NDArrayLike } from '@ndkit/types';

/**
 * Returns the view of `x` that ends before one index on each axis.
 *
 * @example
 * ndarray2array(sliceTo(array([[1, 2], [3, 4]]), [1, null], true, false)); // => [[1, 2]]
 */
export function sliceTo<D extends DType, R extends number>(
  x: NDArrayLike<D, R>,
  stops: ArrayLike<number | null | undefined>,
  strict: boolean,
  writable: boolean,
): NDArray<D, R> {
  const terms = Array.from(stops, (stop = null) => ({ start: null, stop, step: null }));
  return baseSlice(x, terms, strict, writable) as NDArray<D, R>;
}

export default sliceTo;
