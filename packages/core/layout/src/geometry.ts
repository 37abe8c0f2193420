import type { Order } from '@ndkit/types';
import { type Layout, viewOf } from './layout.js';

/** The part of a layout that gives positions. */
export type Axes = Pick<Layout, 'shape' | 'strides' | 'offset'>;

/** The number of elements in a shape. Rank 0 has one. */
export function countOf(shape: ArrayLike<number>): number {
  let count = 1;
  for (let axis = 0; axis < shape.length; axis++) {
    if (shape[axis] === 0) return 0;
    count *= shape[axis];
  }
  return count;
}

/** Room for a number for each axis. A literal is allocated inline and stays packed, which `new Array` does not. */
export function createAxes(rank: number): number[] {
  return rank === 1 ? [rank] : rank === 2 ? [rank, rank] : rank === 3 ? [rank, rank, rank] : new Array(rank);
}

/** The axis that varies `nth` fastest, counting from 0. */
export function nthFastestAxis(nth: number, rank: number, order: Order): number {
  return order === 'row-major' ? rank - 1 - nth : nth;
}

export function contiguousStrides(shape: ArrayLike<number>, order: Order): number[] {
  const strides = createAxes(shape.length);
  for (let nth = 0, stride = 1; nth < shape.length; nth++) {
    const axis = nthFastestAxis(nth, shape.length, order);
    strides[axis] = stride;
    stride *= shape[axis];
  }
  return strides;
}

/** The lowest (`direction` -1) or highest (1) position in `data` that a non-empty view reaches. */
export function reachOf({ shape, strides, offset }: Axes, direction: 1 | -1): number {
  for (let axis = 0; axis < shape.length; axis++) {
    if (direction > 0 === strides[axis] > 0) offset += (shape[axis] - 1) * strides[axis];
  }
  return offset;
}

/** Whether a view stays inside a buffer of `length` elements. */
export function fitsBuffer({ shape, strides, offset }: Axes, length: number): boolean {
  // Every write asks this, so both ends are found in one pass.
  let lowest = offset;
  for (let axis = 0; axis < shape.length; axis++) {
    if (shape[axis] === 0) return true;
    const distance = (shape[axis] - 1) * strides[axis];
    if (distance < 0) lowest += distance;
    else offset += distance;
  }
  return lowest >= 0 && offset < length;
}

export function checkFitsBuffer(x: Layout, length = x.data.length): void {
  if (fitsBuffer(x, length)) return;
  const cause = length === 0 ? 'is empty or detached' : `has ${length}`;
  throw new Error(`The view needs elements ${reachOf(x, -1)} to ${reachOf(x, 1)}, but its buffer ${cause}.`);
}

/** Where a strided walk of `count` elements starts, if it is to cover the front of its array. */
export function stridedStart(count: number, stride: number): number {
  return stride < 0 && count > 1 ? (1 - count) * stride : 0;
}

export function haveSameShape(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let axis = 0; axis < a.length; axis++) if (a[axis] !== b[axis]) return false;
  return true;
}

export function formatShape(shape: readonly number[]): string {
  return `[${shape.join(', ')}]`;
}

/** A view of `x` stretched to `shape`, or an Error. */
export function broadcastTo(x: Layout, shape: readonly number[]): Layout {
  if (haveSameShape(x.shape, shape)) return x;
  const added = shape.length - x.shape.length;
  if (added < 0 || x.shape.some((size, axis) => size !== 1 && size !== shape[axis + added])) {
    throw new Error(`Cannot broadcast shape ${formatShape(x.shape)} to ${formatShape(shape)}.`);
  }
  const strides = shape.map((size, axis) =>
    axis >= added && x.shape[axis - added] === size ? x.strides[axis - added] : 0,
  );
  return viewOf(x, shape, strides, x.offset);
}

/** The strides that show the same elements, counted in `order`, as another shape. `undefined` if none do. */
export function reshapedStrides(
  x: Pick<Layout, 'shape' | 'strides'>,
  shape: readonly number[],
  order: Order,
): number[] | undefined {
  if (countOf(shape) <= 1) return contiguousStrides(shape, order);
  const strides = shape.slice();
  // Old axes join a run, while they follow on from it in memory, until the next new axis divides it evenly.
  let [used, runSize, runStride] = [0, 1, 1];
  for (let nth = 0; nth < shape.length; nth++) {
    const axis = nthFastestAxis(nth, shape.length, order);
    while (runSize % shape[axis] !== 0) {
      const old = nthFastestAxis(used++, x.shape.length, order);
      if (x.shape[old] === 1) continue;
      if (runSize === 1) runStride = x.strides[old];
      else if (x.strides[old] !== runStride * runSize) return undefined;
      runSize *= x.shape[old];
    }
    strides[axis] = runStride;
    runStride *= shape[axis];
    runSize /= shape[axis];
  }
  return strides;
}
