import { reshapeLayout } from '@ndkit/core-create';
import { temporaryCopy } from '@ndkit/core-kernel';
import { countOf, flatStride, type Layout, spliced, viewOf, withAxesLast } from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import { readAxis } from './read.js';

/** All of `x` along one axis, in row-major order: a view if possible. */
export const flattened = (x: Layout): Layout =>
  x.shape.length === 1 ? x : reshapeLayout(x, [countOf(x.shape)], 'row-major');

/** An array and one of its axes. With no axis, that is the whole array, flattened. */
export function alongAxis(x: Layout, axis: unknown): [Layout, number] {
  // As in NumPy, an array of rank 0 has the axis 0 here.
  const flat = axis == null || x.shape.length === 0 ? flattened(x) : x;
  return [flat, readAxis(axis ?? 0, flat.shape.length)];
}

/** `x` with `axes` joined as its last axis: a view if possible, or else a copy as `dtype`. */
export function joinAxes(x: Layout, dtype: DType, axes: readonly number[]): Layout {
  const moved = withAxesLast(x, axes);
  if (axes.length === 1) return moved;
  const keptRank = x.shape.length - axes.length;
  const shape = spliced(moved.shape, keptRank, axes.length, [countOf(moved.shape.slice(keptRank))]);
  const view = flatStride(moved, keptRank) === undefined ? temporaryCopy(moved, dtype) : moved;
  const step = flatStride(view, keptRank) as number;
  return viewOf(view, shape, spliced(view.strides, keptRank, axes.length, [step]), view.offset);
}
