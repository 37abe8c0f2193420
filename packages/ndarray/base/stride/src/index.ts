import { expect, resolveAxis } from '@ndkit/core-checks';
import { contiguousStrides, ownLayoutOf } from '@ndkit/core-layout';
import type { Order } from '@ndkit/types';

/** An ndarray, or a record of just its shape. Without strides, it is taken to be contiguous. */
export interface Shaped {
  readonly shape: ArrayLike<number>;
  readonly strides?: ArrayLike<number>;
  readonly order?: Order;
}

/**
 * Returns the stride of one axis, in elements.
 *
 * @example
 * stride(zeros([3, 2, 3]), 0); // => 6
 */
export function stride(x: Shaped, dim: number): number {
  const { shape, strides, order } = ownLayoutOf(x) ?? x;
  expect(shape.length > 0, 'shape', 'of at least one axis', shape);
  return (strides ?? contiguousStrides(shape, order ?? 'row-major'))[resolveAxis(dim, shape.length)];
}

export default stride;
