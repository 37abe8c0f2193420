import { slice as baseSlice } from '@ndkit/ndarray-base-slice';
import type { DType, NDArray, NDArrayLike } from '@ndkit/types';

/**
 * Returns the view of `x` that starts at one index on each axis.
 *
 * @example
 * ndarray2array(sliceFrom(array([[1, 2], [3, 4]]), [1, null], true, false)); // => [[3, 4]]
 */
export function sliceFrom<D extends DType, R extends number>(
  x: NDArrayLike<D, R>,
  starts: ArrayLike<number | null | undefined>,
  strict: boolean,
  writable: boolean,
): NDArray<D, R> {
  const terms = Array.from(starts, (start = null) => ({ start, stop: null, step: null, mayStartAtEnd: true }));
  return baseSlice(x, terms, strict, writable) as NDArray<D, R>;
}

export default sliceFrom;
