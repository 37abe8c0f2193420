import { createPlainArray, PLAIN_ELEMENT_BYTES } from '@ndkit/core-allocate';
import { applyMode, expectInteger } from '@ndkit/core-checks';
import { boxedBytesOf } from '@ndkit/core-dtypes';
import type { AccessorArray, Collection, IndexMode, Order } from '@ndkit/types';
import { type Axes, countOf, nthFastestAxis } from './geometry.js';
import { checkFitsBuffer, type Layout } from './layout.js';

export function isAccessorArray(data: Collection): data is AccessorArray<unknown> {
  return typeof (data as Partial<AccessorArray<unknown>>).get === 'function';
}

export function readElement(data: Collection, position: number): unknown {
  return isAccessorArray(data) ? data.get(position) : data[position];
}

export function writeElement(data: Collection, position: number, value: unknown): void {
  if (isAccessorArray(data)) data.set(value, position);
  else (data as unknown[])[position] = value;
}

/** The position in `data` of the element at the first `count` subscripts. `modes` is repeated if it is too short. */
export function positionOf(
  shape: ArrayLike<number>,
  strides: ArrayLike<number>,
  offset: number,
  subscripts: ArrayLike<unknown>,
  count: number,
  modes: readonly IndexMode[],
): number {
  if (count !== shape.length) {
    throw new RangeError(`Expected ${shape.length} subscripts, but got ${Math.max(count, 0)}.`);
  }
  for (let axis = 0; axis < count; axis++) {
    const subscript = subscripts[axis];
    expectInteger(subscript, 'a subscript');
    offset += applyMode(subscript, shape[axis], modes[axis % modes.length], axis) * strides[axis];
  }
  return offset;
}

/** The position in `data` of the element at a linear index, counted in `order`. */
export function positionAt({ shape, strides, offset }: Axes, index: number, order: Order): number {
  for (let nth = 0; nth < shape.length; nth++) {
    const axis = nthFastestAxis(nth, shape.length, order);
    const subscript = index % shape[axis];
    offset += subscript * strides[axis];
    index = (index - subscript) / shape[axis];
  }
  return offset;
}

/** Steps subscripts on to the next element in `order`, and returns how far that moves through the data. */
export function advance(
  subscripts: number[],
  shape: readonly number[],
  strides: readonly number[],
  order: Order,
): number {
  let distance = 0;
  for (let nth = 0; nth < shape.length; nth++) {
    const axis = nthFastestAxis(nth, shape.length, order);
    if (++subscripts[axis] < shape[axis]) return distance + strides[axis];
    subscripts[axis] = 0;
    distance -= (shape[axis] - 1) * strides[axis];
  }
  return distance;
}

/** Visits each element's position in `order`. The array of subscripts is reused between calls. */
export function forEachPosition(
  x: Axes,
  order: Order,
  visit: (position: number, index: number, subscripts: readonly number[]) => void,
): void {
  const subscripts = x.shape.map(() => 0);
  for (let index = 0, count = countOf(x.shape), position = x.offset; index < count; index++) {
    visit(position, index, subscripts);
    position += advance(subscripts, x.shape, x.strides, order);
  }
}

/** All of a view's elements, flat, in `order`. It may be the view's own array, so it is not to be changed. */
export function listElements(x: Layout, order: Order): readonly unknown[] {
  checkFitsBuffer(x);
  if (Array.isArray(x.data) && x.shape.length === 1 && x.shape[0] === x.data.length && x.strides[0] === 1) {
    return x.data;
  }
  const elements = createPlainArray(countOf(x.shape), PLAIN_ELEMENT_BYTES + boxedBytesOf(x.dtype));
  forEachPosition(x, order, (position, index) => (elements[index] = readElement(x.data, position)));
  return elements;
}
