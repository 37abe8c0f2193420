import { toSmallInteger } from '@ndkit/core-checks';
import { type Axes, countOf, createAxes } from './geometry.js';
import { type Layout, viewOf } from './layout.js';

/** A view of `count` places along one axis, from `start` on in steps of `step`. They must lie inside it. */
export function rangeOf(x: Layout, axis: number, start: number, count: number, step = 1): Layout {
  // Changing a slice is three times as fast as `with`.
  const shape = x.shape.slice();
  const strides = x.strides.slice();
  shape[axis] = toSmallInteger(count);
  strides[axis] = strides[axis] * step || 0;
  return viewOf(x, shape, strides, x.offset + ((count > 0 && start * x.strides[axis]) || 0));
}

export function reversedAlong(x: Layout, axis: number): Layout {
  return rangeOf(x, axis, x.shape[axis] - 1, x.shape[axis], -1);
}

/** A view of the given axes, in that order, at the start of any others. An axis of -1 is a new one of size 1. */
export function withAxes(x: Layout, axes: readonly number[]): Layout {
  const shape = createAxes(axes.length);
  const strides = createAxes(axes.length);
  for (let i = 0; i < axes.length; i++) {
    shape[i] = axes[i] < 0 ? 1 : toSmallInteger(x.shape[axes[i]]);
    strides[i] = axes[i] < 0 ? 0 : toSmallInteger(x.strides[axes[i]]);
  }
  return viewOf(x, shape, strides, x.offset);
}

/** The axes of `x` but for some, in order. */
export function otherAxes(x: Layout, ...left: number[]): number[] {
  const others: number[] = [];
  for (let axis = 0; axis < x.shape.length; axis++) if (!left.includes(axis)) others.push(axis);
  return others;
}

/** A view with some axes last, in that order. */
export function withAxesLast(x: Layout, axes: readonly number[]): Layout {
  const first = x.shape.length - axes.length;
  return axes.every((axis, i) => axis === first + i) ? x : withAxes(x, [...otherAxes(x, ...axes), ...axes]);
}

export const withAxisLast = (x: Layout, axis: number): Layout => withAxesLast(x, [axis]);

/** The axes of a layout, from the farthest apart in memory to the nearest. */
export const memoryOrderOf = ({ strides }: Layout): number[] =>
  strides.map((_, axis) => axis).sort((a, b) => Math.abs(strides[b]) - Math.abs(strides[a]));

/** The view at one index of an axis, without that axis. */
export function planeOf(x: Layout, axis: number, index: number): Layout {
  const isKept = (_: number, other: number): boolean => other !== axis;
  return viewOf(x, x.shape.filter(isKept), x.strides.filter(isKept), x.offset + (index * x.strides[axis] || 0));
}

/** The one stride that visits all of a view in row-major order, or its axes from `start` up to `end`, if there is one. */
export function flatStride(
  { shape, strides }: Omit<Axes, 'offset'>,
  start = 0,
  end = shape.length,
): number | undefined {
  let step: number | undefined;
  for (let axis = end - 1, inner = 1; axis >= start; inner *= shape[axis--]) {
    if (shape[axis] > 1 && strides[axis] !== (step ??= strides[axis]) * inner) {
      return countOf(shape) > 0 ? undefined : 1;
    }
  }
  return step ?? 1;
}
