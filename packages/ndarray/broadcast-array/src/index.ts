import { checkRank, expectShape } from '@ndkit/core-checks';
import { broadcastTo, expectNdarray, layoutOf, viewOf } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import type { DType, NDArray, NDArrayLike } from '@ndkit/types';

/**
 * Returns a read-only view of `x` stretched to `shape`. Nothing is copied: stretched axes have stride 0.
 *
 * @example
 * ndarray2array(broadcastArray(array([1, 2]), [2, 2])); // => [[1, 2], [1, 2]]
 */
export function broadcastArray<D extends DType, const S extends ArrayLike<number>>(
  x: NDArrayLike<D>,
  shape: S,
): NDArray<D, S['length']> {
  expectNdarray(x, 'x');
  expectShape(shape);
  checkRank(shape.length);
  const view = broadcastTo(layoutOf(x), Array.from(shape));
  return wrap(viewOf(view, view.shape, view.strides, view.offset, true));
}

export default broadcastArray;
