import { expectInteger } from '@ndkit/core-checks';
import { expectNdarray } from '@ndkit/core-layout';
import { sliceDimensionFrom as base } from '@ndkit/ndarray-base-slice-dimension-from';
import { readStrict } from '@ndkit/ndarray-internal-slice-arguments';
import type { DType, NDArray, NDArrayLike, SliceOptions } from '@ndkit/types';

/**
 * Returns a read-only view of `x` that begins at `start` along one axis.
 *
 * @example
 * ndarray2array(sliceDimensionFrom(array([[1, 2], [3, 4]]), 1, 1)); // => [[2], [4]]
 */
export function sliceDimensionFrom<D extends DType, R extends number>(
  x: NDArrayLike<D, R>,
  dim: number,
  start: number,
  options?: SliceOptions,
): NDArray<D, R> {
  expectNdarray(x, 'x');
  expectInteger(dim, 'dim');
  expectInteger(start, 'start');
  return base(x, dim, start, readStrict(options), false);
}

export default sliceDimensionFrom;
