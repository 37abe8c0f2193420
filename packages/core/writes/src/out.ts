import { bufferViewOf } from '@ndkit/core-buffers';
import { checkCast } from '@ndkit/core-dtypes';
import { temporaryCopy } from '@ndkit/core-kernel';
import { countOf, formatShape, haveSameShape, type Layout, readArray } from '@ndkit/core-layout';
import { mayOverlap } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import { writable } from './target.js';

/** Checks that the `out` option can take a result of this shape and dtype, by the rules for writes. */
export function readOut(out: unknown, shape: readonly number[], dtype: DType): Layout {
  const layout = writable(readArray(out, 'out'));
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
