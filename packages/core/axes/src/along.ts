import { reshapeLayout } from '@ndkit/core-create';
import { temporaryCopy } from '@ndkit/core-kernel';
import { countOf, type Layout, otherAxes, reshapedStrides, viewOf, withAxes } from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import { readAxis } from './read.js';

/** All of `x` along one axis, in row-major order: a view if possible. */
export const flattened = (x: Layout): Layout => reshapeLayout(x, [countOf(x.shape)], 'row-major');

/** An array and one of its axes. With no axis, that is the whole array, flattened. */
export function alongAxis(x: Layout, axis: unknown): [Layout, number] {
  // As in NumPy, an array of rank 0 has the axis 0 here.
  const flat = axis == null || x.shape.length === 0 ? flattened(x) : x;
  return [flat, readAxis(axis ?? 0, flat.shape.length)];
}

/** `x` with `axes` joined as its last axis: a view if possible, or else a copy as `dtype`. */
export function joinAxes(x: Layout, dtype: DType, axes: readonly number[]): Layout {
  const moved = withAxes(x, [...otherAxes(x, ...axes), ...axes]);
  const kept = moved.shape.slice(0, x.shape.length - axes.length);
  const shape = [...kept, countOf(moved.shape.slice(kept.length))];
  const view = reshapedStrides(moved, shape, 'row-major') ? moved : temporaryCopy(moved, dtype);
  return viewOf(view, shape, reshapedStrides(view, shape, 'row-major') as number[], view.offset);
}
