import { toSmallInteger } from '@ndkit/core-checks';
import type { Order } from '@ndkit/types';

/** The part of a layout that gives positions. */
export interface Axes {
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
}

/** The number of elements in a shape. Rank 0 has one. */
export function countOf(shape: ArrayLike<number>): number {
  let count = 1;
  for (let axis = 0; axis < shape.length; axis++) {
    if (shape[axis] === 0) return 0;
    count *= shape[axis];
  }
  return count;
}

/**
 * A list with a number for each axis, to be filled in. A literal is allocated inline and stays packed, which `new Array` does not.
 * Whatever might be held as a double goes in through `toSmallInteger`.
 */
export function createAxes(rank: number): number[] {
  return rank === 1 ? [rank] : rank === 2 ? [rank, rank] : rank === 3 ? [rank, rank, rank] : new Array(rank);
}

/**
 * A private copy of a list of integers, as a list of small ones. `Array.from` and `map` can give a list of doubles or of objects, and
 * V8 would then turn every later list of axes into one.
 */
export function copyAxes(list: ArrayLike<unknown>): number[] {
  const axes = createAxes(list.length);
  for (let axis = 0; axis < axes.length; axis++) axes[axis] = toSmallInteger(list[axis]);
  return axes;
}

/** As `toSpliced`, which takes four times as long. */
export function spliced(
  list: readonly number[],
  at: number,
  removed: number,
  inserted: readonly number[] = [],
): number[] {
  const result = createAxes(list.length - removed + inserted.length);
  for (let i = 0; i < result.length; i++) {
    result[i] = toSmallInteger(
      i < at ? list[i] : i < at + inserted.length ? inserted[i - at] : list[i + removed - inserted.length],
    );
  }
  return result;
}

/** The axis that varies `nth` fastest, counting from 0. */
export function nthFastestAxis(nth: number, rank: number, order: Order): number {
  return order === 'row-major' ? rank - 1 - nth : nth;
}

export function contiguousStrides(shape: ArrayLike<number>, order: Order): number[] {
  const strides = createAxes(shape.length);
  for (let nth = 0, stride = 1; nth < shape.length; nth++) {
    const axis = nthFastestAxis(nth, shape.length, order);
    strides[axis] = toSmallInteger(stride);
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
  // Every call checks its views, so this takes one pass. It moves to the lowest element, and takes the view's span off the length.
  for (let axis = 0; axis < shape.length; axis++) {
    if (strides[axis] < 0) offset += (shape[axis] - 1) * strides[axis];
    length -= (shape[axis] - 1) * Math.abs(strides[axis]);
  }
  return (offset >= 0 && offset < length) || countOf(shape) === 0;
}

/** Where a strided run of `count` elements starts, if it is to cover the front of its array. */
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

/** The shape that all of `shapes` broadcast to, or `null` if there is none. */
export function commonShape(shapes: ArrayLike<ArrayLike<number>>): number[] | null {
  let rank = 0;
  for (let i = 0; i < shapes.length; i++) rank = Math.max(rank, shapes[i].length);
  const result = createAxes(rank);
  for (let at = 0; at < rank; at++) result[at] = 1;
  for (let i = 0; i < shapes.length; i++) {
    const shape = shapes[i];
    for (let axis = 0, at = rank - shape.length; axis < shape.length; axis++, at++) {
      if (result[at] === 1) result[at] = toSmallInteger(shape[axis]);
      else if (shape[axis] !== 1 && shape[axis] !== result[at]) return null;
    }
  }
  return result;
}

/** The strides of an array of shape `own` once it is broadcast to `shape`. */
export function stretchedStrides(
  own: readonly number[],
  strides: readonly number[],
  shape: readonly number[],
): number[] {
  const added = shape.length - own.length;
  return shape.map((size, axis) => (axis >= added && own[axis - added] === size ? strides[axis - added] : 0));
}

/** As `stretchedStrides`, for a contiguous, row-major array. */
export const broadcastStridesOf = (own: readonly number[], shape: readonly number[]): number[] =>
  stretchedStrides(own, contiguousStrides(own, 'row-major'), shape);

/** The strides that show the same elements, counted in `order`, as another shape. `undefined` if none do. */
export function reshapedStrides(x: Omit<Axes, 'offset'>, shape: readonly number[], order: Order): number[] | undefined {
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
