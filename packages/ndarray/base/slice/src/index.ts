import { layoutOf } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { sliceLayout, type SliceTerms } from '@ndkit/ndarray-internal-slice-arguments';
import type { DType, NDArray, NDArrayLike, SlicedRank } from '@ndkit/types';

/**
 * Returns the view of `x` that one term for each axis selects.
 *
 * @example
 * const view = slice(array([[1, 2], [3, 4]]), new MultiSlice(null, 1), true, true);
 * ndarray2array(view); // => [2, 4]
 * view.flags.READONLY; // => false
 */
export function slice<D extends DType, const S extends SliceTerms>(
  x: NDArrayLike<D>,
  terms: S,
  strict: boolean,
  writable: boolean,
): NDArray<D, SlicedRank<[S]>> {
  return wrap(sliceLayout(layoutOf(x), terms, strict, !writable));
}

export default slice;
