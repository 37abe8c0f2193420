import { PIECE } from '@ndkit/core-buffers';
import { allocate } from '@ndkit/core-create';
import { sizeOf } from '@ndkit/core-dtypes';
import { acceleratorFor, MOST_INTERLEAVED, VECTOR_BYTES } from '@ndkit/core-engine';
import { temporaryCopy, transfer } from '@ndkit/core-kernel';
import { countOf, type Layout, memoryOrderOf, withAxes } from '@ndkit/core-layout';

/** Whether a large array is transposed against its shape, and has rows too short for a vector. */
function isNarrowAndTransposed({ dtype, shape, strides }: Layout): boolean {
  const rowBytes = shape[shape.length - 1] * sizeOf(dtype);
  if (countOf(shape) <= PIECE || rowBytes === 0 || rowBytes >= VECTOR_BYTES) return false;
  const distances = strides.filter((stride, axis) => stride !== 0 && shape[axis] > 1).map(Math.abs);
  return distances[distances.length - 1] > Math.min(...distances);
}

/** Whether vectors can fill a result from an array whose neighbours lie along the axis `nearest`. */
function transposesInVectors({ dtype, shape }: Layout, nearest: number): boolean {
  const [rows, channels] = shape.slice(-2);
  if (sizeOf(dtype) === 0) return false;
  return nearest === shape.length - 2 ? channels <= MOST_INTERLEAVED : rows * channels * sizeOf(dtype) >= VECTOR_BYTES;
}

/**
 * Has `write` fill a new result with some parts, side by side along its last axis. Parts that are too narrow for an accelerator to
 * transpose one by one are put together in their own order, and then transposed as one.
 */
export function writeSideBySide(result: Layout, parts: readonly Layout[], write: (target: Layout) => void): void {
  if (!acceleratorFor(countOf(result.shape)) || !parts.every(isNarrowAndTransposed)) return write(result);
  const last = result.shape.length - 1;
  const order = [last, ...memoryOrderOf(parts[0]).filter((axis) => axis !== last)];
  if (!transposesInVectors(result, order[last])) return write(result);
  const turned = allocate(result.dtype, withAxes(result, order).shape, 'row-major', true);
  const target = withAxes(
    turned,
    order.map((_, axis) => order.indexOf(axis)),
  );
  write(target);
  transfer(result, target);
}

/** `x`, ready for its elements to be repeated. Vectors can transpose short elements, and can repeat them, but not both at once. */
export function readyToRepeat(x: Layout): Layout {
  const isSlow = sizeOf(x.dtype) <= 2 && acceleratorFor(countOf(x.shape)) && isNarrowAndTransposed(x);
  // A view that already repeats elements may be too large to copy.
  return isSlow && !x.strides.includes(0) && Math.abs(x.strides[x.shape.length - 2]) > 1
    ? temporaryCopy(x, x.dtype)
    : x;
}
