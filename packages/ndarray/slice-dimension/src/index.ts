import { expectInteger } from '@ndkit/core-checks';
import { expectNdarray } from '@ndkit/core-layout';
import { sliceDimension as base } from '@ndkit/ndarray-base-slice-dimension';
import { readStrict } from '@ndkit/ndarray-internal-slice-arguments';
import { expectSliceTerm } from '@ndkit/core-slices';
import type { DType, NDArray, NDArrayLike, OneLess, SliceOptions, SliceTerm } from '@ndkit/types';

/**
 * Returns a read-only view of `x` that applies an integer or a `Slice` to one axis.
 *
 * @example
 * const x = array([[1, 2], [3, 4]]);
 * ndarray2array(sliceDimension(x, 1, 0)); // => [1, 3]
 * ndarray2array(sliceDimension(x, 0, new Slice(null, null, -1))); // => [[3, 4], [1, 2]]
 */
export function sliceDimension<D extends DType, R extends number, T extends SliceTerm>(
  x: NDArrayLike<D, R>,
  dim: number,
  term: T,
  options?: SliceOptions,
): NDArray<D, T extends number ? OneLess<R> : R> {
  expectNdarray(x, 'x');
  expectInteger(dim, 'dim');
  expectSliceTerm(term);
  return base(x, dim, term, readStrict(options), false);
}

export default sliceDimension;
