import { expectInteger } from '@ndkit/core-checks';
import { expectNdarray } from '@ndkit/core-layout';
import { sliceDimensionTo as base } from '@ndkit/ndarray-base-slice-dimension-to';
import { readStrict } from '@ndkit/ndarray-internal-slice-arguments';
import type { DType, NDArray, NDArrayLike, SliceOptions } from '@ndkit/types';

/**
 * Returns a read-only view of `x` that ends before `stop` along one axis.
 *
 * @example
 * ndarray2array(sliceDimensionTo(array([[1, 2], [3, 4]]), 1, 1)); // => [[1], [3]]
 */
export function sliceDimensionTo<D extends DType, R extends number>(
  x: NDArrayLike<D, R>,
  dim: number,
  stop: number,
  options?: SliceOptions,
): NDArray<D, R> {
  expectNdarray(x, 'x');
  expectInteger(dim, 'dim');
  expectInteger(stop, 'stop');
  return base(x, dim, stop, readStrict(options), false);
}

export default sliceDimensionTo;
