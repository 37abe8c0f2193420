// Two divisions are faster than a remainder of doubles.
import { allocateBare } from '@ndkit/core-buffers';
import { type Operation, runElementwise, type Typed, UNRAVEL_LOOPS } from '@ndkit/core-kernel';
import { contiguousStrides, type Layout } from '@ndkit/core-layout';
import { layoutOfNumber } from '@ndkit/core-operands';
import type { DType, Order } from '@ndkit/types';

const UNRAVEL: Operation = {
  loops: UNRAVEL_LOOPS,
  apply: (index: number, stride: number, size: number) =>
    Math.floor(index / stride) - size * Math.floor(index / (stride * size)),
};

const constant = (value: number): Typed => [layoutOfNumber(value), 'float64'];

/**
 * The subscripts, along each axis of `shape`, of some linear indices that count in `order`. A negative index counts from the
 * end. Each result is a new, bare array of the dtype that `dtypeFor` gives for its axis's size.
 */
export function unravel(
  indices: Layout,
  shape: readonly number[],
  order: Order,
  dtypeFor: (size: number) => DType,
): Layout[] {
  return contiguousStrides(shape, order).map((stride, axis) => {
    const subscripts = allocateBare(dtypeFor(shape[axis]), indices.shape);
    runElementwise(
      UNRAVEL,
      [subscripts, subscripts.dtype],
      [[indices, indices.dtype], constant(stride), constant(shape[axis])],
    );
    return subscripts;
  });
}
