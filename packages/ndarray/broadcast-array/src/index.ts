import { checkRank, expectShape } from '@ndkit/core-checks';
import { broadcastTo, copyAxes, readArray, viewOf } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import type { ArrayArgument, DType, ArgumentDType, NDArray, TypedArrayName } from '@ndkit/types';

/**
 * Returns a read-only view of `x` stretched to `shape`. Nothing is copied: stretched axes have stride 0.
 *
 * @example
 * ndarray2array(broadcastArray(array([1, 2]), [2, 2])); // => [[1, 2], [1, 2]]
 */
export function broadcastArray<
  D extends DType = DType,
  const S extends ArrayLike<number> = ArrayLike<number>,
  Name extends TypedArrayName = never,
>(x: ArrayArgument<D, number, Name>, shape: S): NDArray<ArgumentDType<D, Name>, S['length']> {
  const layout = readArray(x, 'x');
  expectShape(shape);
  checkRank(shape.length);
  const view = broadcastTo(layout, copyAxes(shape));
  return wrap(viewOf(view, view.shape, view.strides, view.offset, true));
}

export default broadcastArray;
