import { expectNdarray } from '@ndkit/core-layout';
import { sliceFrom as base } from '@ndkit/ndarray-base-slice-from';
import { readIndices, takeStrict } from '@ndkit/ndarray-internal-slice-arguments';
import type { DType, NDArray, NDArrayLike, SliceArguments } from '@ndkit/types';

/**
 * Returns a read-only view of `x` that starts at one index on each axis. `null` keeps an axis whole.
 * Pass the indices one by one or as an array.
 *
 * @example
 * ndarray2array(sliceFrom(array([[1, 2], [3, 4], [5, 6]]), 1, -1)); // => [[4], [6]]
 */
export function sliceFrom<D extends DType, R extends number>(
  x: NDArrayLike<D, R>,
  ...starts: SliceArguments<number | null | undefined, never>
): NDArray<D, R>;
export function sliceFrom(x: NDArrayLike, ...args: unknown[]): NDArray {
  expectNdarray(x, 'x');
  const strict = takeStrict(args);
  return base(x, readIndices(args), strict, false);
}

export default sliceFrom;
