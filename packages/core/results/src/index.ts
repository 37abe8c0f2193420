import { expectChoice } from '@ndkit/core-checks';
import { checkCast } from '@ndkit/core-dtypes';
import { stage, storedAs, writable } from '@ndkit/core-kernel';
import {
  checkFitsBuffer,
  contiguousLayout,
  countOf,
  formatShape,
  haveSameShape,
  type Layout,
  readArray,
  readElement,
} from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { mayOverlap, storeOf } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';

/** A result as users get it: with no axes left, the plain value. Its type is the caller's to declare. */
export function toResult(x: Layout): never {
  if (x.shape.length > 0) return wrap(x) as never;
  checkFitsBuffer(x);
  return readElement(x.data, x.offset) as never;
}

export function readIndexDType(dtype: unknown = 'int32'): DType {
  expectChoice(dtype, 'dtype', ['int32', 'int64'] as const);
  return dtype;
}

/** The result for the indices or counts that a kernel wrote. */
export function toIndices(found: Layout, dtype: DType, shape = found.shape): never {
  const data = found.data as Float64Array;
  const tooLarge = dtype === 'int32' && found.dtype !== dtype ? data.find((value) => value >= 2 ** 31) : undefined;
  if (tooLarge) throw new RangeError(`The result ${tooLarge} does not fit int32. Pass { dtype: 'int64' }.`);
  // Either dtype's store is its own kind of buffer.
  return toResult(contiguousLayout(dtype, storedAs(found, dtype).data, shape));
}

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
  const from = storeOf(source);
  return mayOverlap(target, storeOf(target), source, from) ? stage(source, from.dtype) : source;
}
