import { bufferViewOf } from '@ndkit/core-buffers';
import { checkCast } from '@ndkit/core-dtypes';
import { temporaryCopy } from '@ndkit/core-kernel';
import { checkWritable, countOf, formatShape, haveSameShape, type Layout, readArray } from '@ndkit/core-layout';
import { mayOverlap, planCopy } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';

/** Checks that the `out` option can take a result of this shape and dtype, by the rules for writes. */
export function readOut(out: unknown, shape: readonly number[], dtype: DType): Layout {
  const layout = checkWritable(readArray(out, 'out'));
  // This throws if the buffer is gone or too short.
  bufferViewOf(layout);
  if (!haveSameShape(layout.shape, shape)) {
    throw new Error(
      `Expected out to have the result's shape ${formatShape(shape)}, but it has ${formatShape(layout.shape)}.`,
    );
  }
  checkCast(dtype, layout.dtype);
  return layout;
}

/** `source`, or a private copy of it if writing to `target` could change it. */
export function apartFrom(target: Layout, source: Layout): Layout {
  if (countOf(target.shape) === 0 || countOf(source.shape) === 0) return source;
  const from = bufferViewOf(source);
  return mayOverlap(target, bufferViewOf(target), source, from) ? temporaryCopy(source, from.dtype) : source;
}

const isSameView = (a: Layout, b: Layout): boolean =>
  a.data === b.data && a.offset === b.offset && haveSameShape(a.shape, b.shape) && haveSameShape(a.strides, b.strides);

/** Whether no two places of a non-empty view are one element. */
function hasDistinctElements(x: Layout): boolean {
  const { path, count } = planCopy(x, x, false);
  return path !== 'ordered' && count === countOf(x.shape);
}

/** As `apartFrom`, for a write that reads each element just before it replaces it, and so can work in place. */
export function apartOrInPlace(target: Layout, source: Layout): Layout {
  const isInPlace = isSameView(target, source) && countOf(target.shape) > 0 && hasDistinctElements(target);
  return isInPlace ? source : apartFrom(target, source);
}
