import { allocateBare, allocateIndices, bufferViewOf, indexDTypeFor, viewAsDType } from '@ndkit/core-buffers';
import { acceleratorFor } from '@ndkit/core-engine';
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
 * Divides `indices` by `size`, leaves the quotients there and writes the remainders to `subscripts`. The product is exact, for
 * its error is far less than the half that keeps it from a whole number.
 */
function splitOffAxis(subscripts: Int32Array, indices: Int32Array, size: number): void {
  const reciprocal = 1 / size;
  for (let i = 0, { length } = indices; i < length; i++) {
    const index = indices[i];
    const quotient = ((index + 0.5) * reciprocal) | 0;
    subscripts[i] = index - Math.imul(quotient, size);
    indices[i] = quotient;
  }
}

/** The same with an accelerator's vectors, if it has them. They repay two passes only if it works on the arrays where they are. */
function splitOnAccelerator(subscripts: Layout, indices: Layout, size: number): boolean {
  const [count] = indices.shape;
  const accelerator = count > 0 && acceleratorFor(count);
  if (!accelerator || accelerator.copiesIn) return false;
  const [remainder, floorDivide] = (['remainder', 'floorDivide'] as const).map((name) =>
    accelerator.elementwise(name, ['int32', 'int32', 'int32']),
  );
  if (!remainder || !floorDivide) return false;
  const [rests, quotients] = [subscripts, indices].map((x) => ({ view: bufferViewOf(x), offset: 0, step: 1 }));
  const divisor = { view: viewAsDType('int32', Int32Array.of(size)), offset: 0, step: 0 };
  remainder(count, [rests, quotients, divisor]);
  floorDivide(count, [quotients, quotients, divisor]);
  return true;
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

/** As `unravel`, for a bare vector of row-major positions that are not negative. It may reuse their memory. */
export function unravelPositions(positions: Layout, shape: readonly number[]): Layout[] {
  const indices = positions.data as Int32Array;
  if (positions.dtype !== 'int32' && shape.length > 1) return unravel(indices, shape, 'row-major', indexDTypeFor);
  const subscripts = shape.map(() => positions);
  for (let axis = shape.length - 1; axis > 0; axis--) {
    subscripts[axis] = allocateIndices('int32', positions.shape);
    if (splitOnAccelerator(subscripts[axis], positions, shape[axis])) continue;
    splitOffAxis(subscripts[axis].data as Int32Array, indices, shape[axis]);
  }
  return subscripts;
}
