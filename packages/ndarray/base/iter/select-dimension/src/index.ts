import { resolveAxis } from '@ndkit/core-checks';
import { nditerStacks as baseNditerStacks, type ViewIterator } from '@ndkit/ndarray-base-iter-stacks';
import type { DType, NDArray, NDArrayLike } from '@ndkit/types';

/**
 * Iterates over the views at each index along one axis.
 *
 * @example
 * [...nditerSelectDimension(zeros([2, 3]), 1, false, true)][0].shape; // => [2, 1]
 */
export function nditerSelectDimension<D extends DType>(
  x: NDArrayLike<D>,
  dim: number,
  writable: boolean,
  keepdim: boolean,
): ViewIterator<NDArray<D>> {
  const others = [...Array(x.ndims).keys()].toSpliced(resolveAxis(dim, x.ndims), 1);
  return baseNditerStacks(x, others, writable, keepdim);
}

export default nditerSelectDimension;
