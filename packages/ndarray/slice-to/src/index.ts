import { expectNdarray } from '@ndkit/core-layout';
import { sliceTo as base } from '@ndkit/ndarray-base-slice-to';
import { readIndices, takeStrict } from '@ndkit/ndarray-internal-slice-arguments';
import type { DType, NDArray, NDArrayLike, SliceArguments } from '@ndkit/types';

/**
 * Returns a read-only view of `x` that ends before one index on each axis. `null` keeps an axis whole.
 * Pass the indices one by one or as an array.
 *
 * @example
 * ndarray2array(sliceTo(array([[1, 2], [3, 4], [5, 6]]), -1, 1)); // => [[1], [3]]
 */
export function sliceTo<D extends DType, R extends number>(
  x: NDArrayLike<D, R>,
  ...stops: SliceArguments<number | null | undefined, never>
): NDArray<D, R>;
export function sliceTo(x: NDArrayLike, ...args: unknown[]): NDArray {
  expectNdarray(x, 'x');
  const strict = takeStrict(args);
  return base(x, readIndices(args), strict, false);
}

export default sliceTo;
