import { checkCast } from '@ndkit/core-dtypes';
import { transfer } from '@ndkit/core-kernel';
import { checkWritable, formatShape, haveSameShape, layoutOfArray } from '@ndkit/core-layout';
import type { NDArrayLike, TypedArrayLike } from '@ndkit/types';

/**
 * Copies the elements of `arrays[0]` to `arrays[1]`, which has the same shape. They may overlap.
 *
 * @example
 * const y = zeros([2]);
 * assign([array([1, 2]), y]);
 * ndarray2array(y); // => [1, 2]
 */
export function assign(arrays: ArrayLike<Omit<NDArrayLike, 'ndims'> | TypedArrayLike>): void {
  const source = layoutOfArray(arrays[0]);
  const target = checkWritable(layoutOfArray(arrays[1]));
  if (!haveSameShape(source.shape, target.shape)) {
    throw new Error(
      `Cannot assign shape ${formatShape(source.shape)} to ${formatShape(target.shape)}. To broadcast, use sliceAssign.`,
    );
  }
  checkCast(source.dtype, target.dtype);
  transfer(target, source);
}

export default assign;
