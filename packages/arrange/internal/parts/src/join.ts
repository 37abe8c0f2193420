import { expect } from '@ndkit/core-checks';
import { allocateFor, reshapeLayout } from '@ndkit/core-create';
import { transfer } from '@ndkit/core-kernel';
import {
  formatShape,
  isNdarray,
  isTypedArray,
  type Layout,
  otherAxes,
  readArray,
  viewOf,
  withAxes,
} from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { readAlike } from '@ndkit/core-operands';
import { apartFrom, readOut } from '@ndkit/core-writes';
import type { DType } from '@ndkit/types';
import { writeSideBySide } from './narrow.js';

function checkSome(count: number | undefined): void {
  if (!count) throw new RangeError('Expected at least one array to join, but arrays is empty.');
}

/** As in NumPy, one ndarray or typed array is the list of what lies along its first axis. Gives `undefined` for anything else. */
export function readStacked(arrays: unknown): Layout | undefined {
  if (!isNdarray(arrays) && !isTypedArray(arrays)) return undefined;
  const stacked = readArray(arrays, 'arrays');
  checkSome(stacked.shape[0]);
  return stacked;
}

/** A view in which the first axis of `stacked` has moved to `axis`. */
export const withFirstAxisAt = (stacked: Layout, axis: number): Layout =>
  withAxes(stacked, otherAxes(stacked, 0).toSpliced(axis, 0, 0));

/** Copies the elements of `source`, in row-major order, to `out` or to a new array. Its `shape` may join some of their axes. */
export function joinStacked(source: Layout, shape: readonly number[], out: unknown): unknown {
  const target = out === undefined ? allocateFor(source, shape) : readOut(out, shape, source.dtype);
  // Splitting an axis always gives a view.
  transfer(reshapeLayout(target, source.shape, 'row-major'), source);
  return out ?? wrap(target);
}

/** Reads the list of arrays to be joined, and the dtype that holds them all. */
export function readParts(arrays: unknown): [Layout[], DType] {
  expect(Array.isArray(arrays), 'arrays', 'a list of arrays, or an ndarray of them', arrays);
  checkSome(arrays.length);
  return readAlike(Array.from(arrays), (i) => `arrays[${i}]`);
}

/** Throws unless all parts have the shape of the first, but for one `free` axis. */
export function expectSameShapes(parts: readonly Layout[], free?: number): void {
  const first = parts[0].shape;
  parts.forEach(({ shape }, i) => {
    const axis = shape.findIndex((size, at) => at !== free && size !== first[at]);
    if (shape.length === first.length && axis < 0) return;
    const fault =
      shape.length === first.length ? `along axis ${axis}. Pad or slice one` : 'in rank. Add an axis with expandDims';
    throw new Error(
      `Cannot join arrays[0] of shape ${formatShape(first)} and arrays[${i}] of shape ${formatShape(shape)}: they differ ${fault}.`,
    );
  });
}

/** Lays parts end to end along an axis, in `out` or in a new array. */
export function join(parts: readonly Layout[], dtype: DType, axis: number, out: unknown): unknown {
  const shape = parts[0].shape.with(
    axis,
    parts.reduce((size, part) => size + part.shape[axis], 0),
  );
  const target = out === undefined ? allocateFor(parts[0], shape, dtype) : readOut(out, shape, dtype);
  // Every part is checked, and copied if it overlaps, before any is written.
  const sources = out === undefined ? parts : parts.map((part) => apartFrom(target, part));
  const write = (joined: Layout): void => {
    let start = 0;
    for (const part of sources) {
      transfer(viewOf(joined, part.shape, joined.strides, joined.offset + start * joined.strides[axis]), part);
      start += part.shape[axis];
    }
  };
  if (out === undefined && axis === shape.length - 1) writeSideBySide(target, parts, write);
  else write(target);
  return out ?? wrap(target);
}
