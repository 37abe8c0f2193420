import { expectNdarray } from '@ndkit/core-layout';
import { slice as base } from '@ndkit/ndarray-base-slice';
import { readSliceTerms, takeStrict } from '@ndkit/ndarray-internal-slice-arguments';
import type { DType, NDArray, NDArrayLike, SliceArguments, SlicedRank } from '@ndkit/types';

/**
 * Returns a read-only view of `x`, selected by one integer, `Slice`, `null` or `undefined` for each axis.
 * Pass them one by one, as an array, or as a `MultiSlice`. A term outside its axis is a RangeError, or with
 * `{ strict: false }` gives an empty view.
 *
 * @example
 * const x = array([[1, 2], [3, 4], [5, 6]]);
 * ndarray2array(slice(x, new Slice(null, null, -2), null)); // => [[5, 6], [1, 2]]
 * ndarray2array(slice(x, [null, 0])); // => [1, 3, 5]
 */
export function slice<D extends DType, const A extends SliceArguments>(
  x: NDArrayLike<D>,
  ...args: A
): NDArray<D, SlicedRank<A>>;
export function slice(x: NDArrayLike, ...args: unknown[]): NDArray {
  expectNdarray(x, 'x');
  const strict = takeStrict(args);
  return base(x, readSliceTerms(args), strict, false);
}

export default slice;
