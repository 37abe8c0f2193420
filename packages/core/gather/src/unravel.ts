import { allocateBare } from '@ndkit/core-buffers';
import { contiguousStrides, type Layout } from '@ndkit/core-layout';
import type { DType, Order } from '@ndkit/types';

/** A division is faster than a remainder of doubles. The fastest and the slowest axis need only one. */
function listSubscripts(subscripts: Float64Array, indices: ArrayLike<number>, stride: number, size: number): void {
  for (let i = 0, { length } = indices; i < length; i++) {
    const steps = stride === 1 ? indices[i] : Math.floor(indices[i] / stride);
    subscripts[i] = steps >= 0 && steps < size ? steps : steps - size * Math.floor(steps / size);
  }
}

/**
 * The subscripts, along each axis of `shape`, of some linear indices that count in `order`. A negative index counts from the
 * end. Each result is a new, bare vector of the dtype that `dtypeFor` gives for its axis's size.
 */
export function unravel(
  indices: ArrayLike<number>,
  shape: readonly number[],
  order: Order,
  dtypeFor: (size: number) => DType,
): Layout[] {
  return contiguousStrides(shape, order).map((stride, axis) => {
    const subscripts = allocateBare(dtypeFor(shape[axis]), [indices.length]);
    listSubscripts(subscripts.data as Float64Array, indices, stride, shape[axis]);
    return subscripts;
  });
}
