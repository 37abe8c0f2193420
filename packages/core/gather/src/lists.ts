import { tabulate, typedCopy } from '@ndkit/core-allocate';
import { allocateBufferView, bufferViewOf, viewAsDType } from '@ndkit/core-buffers';
import { applyMode, outOfBounds, toSmallInteger } from '@ndkit/core-checks';
import { isSafeCast } from '@ndkit/core-dtypes';
import { acceleratorFor, type BufferView, type Picks } from '@ndkit/core-engine';
import { countTrue, type Listers, listTrue, LOOPS_32, LOOPS_64, type Offsets } from '@ndkit/core-kernel';
import {
  type Axes,
  countOf,
  flatStride,
  forEachPosition,
  formatShape,
  haveSameShape,
  type Layout,
  listElements,
  positionAt,
  reachOf,
} from '@ndkit/core-layout';
import { mayOverlap } from '@ndkit/core-plan';
import type { Picked } from '@ndkit/core-selection';
import { type IndexArray, numbersOf } from './index-array.js';
import { listPickedPlaces, MOST_LISTED } from './places.js';
import { LEAST_BOUNDED } from './thresholds.js';

/** An index array, resolved against the axes that it takes: entry `i` picks the place `base + entries[i] * stride`. */
export interface List {
  /** Indices that may count from the end, or one byte for each place if a mask. */
  readonly entries: Picks['entries'];
  /** What the list broadcasts as. For a mask, the number of true entries. */
  readonly shape: readonly number[];
  readonly size: number;
  readonly stride: number;
  readonly base: number;
  /** The axis to name in an error. */
  readonly axis: number | undefined;
}

/** The loops, and the kind of array, for offsets into `x`. */
export function listersFor(x: Layout): Listers {
  return bufferViewOf(x).needs64BitOffsets ? LOOPS_64 : LOOPS_32;
}

/** Room for some offsets, of the kind that `listers` write. */
export const allocateOffsets = (listers: Listers, count: number): BufferView =>
  allocateBufferView(listers === LOOPS_32 ? 'int32' : 'float64', count);

function boundsOnAccelerator(entries: Int32Array): Int32Array | undefined {
  const { length } = entries;
  const accelerator = length >= LEAST_BOUNDED && acceleratorFor(length);
  if (!accelerator) return undefined;
  const bounds = allocateBufferView('int32', 2);
  const block = { view: viewAsDType('int32', entries), offset: 0, step: 1, length, columns: 1, columnStride: 0 };
  const found = (bounds.numbers as Int32Array).fill(0);
  const isDone = (['min', 'max'] as const).every((name, at) =>
    accelerator.reduction(name, ['int32', 'int32'])?.([block], false, bounds, at),
  );
  return isDone ? found : undefined;
}

/** Whether 32-bit entries are all inside an axis of fewer than 2^31 places. Kept apart, this loop sees one kind of array. */
function areInside(entries: Int32Array, size: number): boolean {
  const [least, most] = boundsOnAccelerator(entries) ?? [];
  if (most !== undefined) return (least as number) >= -size && most < size;
  let [signs, i] = [0, 0];
  for (const last = (size - 1) | 0; i + 1 < entries.length; i += 2) {
    // The complement of a negative entry is below `size` just when the entry is inside.
    signs |= (last - (entries[i] ^ (entries[i] >> 31))) | (last - (entries[i + 1] ^ (entries[i + 1] >> 31)));
  }
  return signs >= 0 && (i === entries.length || (entries[i] >= -size && entries[i] < size));
}

/** Throws a RangeError for the first entry that is out of bounds. */
export function checkEntries({ entries, size, axis }: List): void {
  if (entries instanceof Uint8Array || (entries instanceof Int32Array && size < 2 ** 31 && areInside(entries, size))) {
    return;
  }
  for (let i = 0; i < entries.length; i++) {
    if (!(entries[i] >= -size && entries[i] < size)) throw outOfBounds(entries[i], size, axis);
  }
}

/** How far from its base one entry of a list picks. */
export const offsetAt = ({ entries, size, stride, axis }: List, i: number): number =>
  applyMode(toSmallInteger(entries[i]), size, 'normalize', axis) * stride || 0;

/** Throws the reason why a loop gave up on a list. */
export function refuseEntries(list: List): never {
  checkEntries(list);
  throw new Error('An index array changed during use.');
}

/** A list of offsets up from the lowest place that `axes` reach, so that none is negative. */
function offsetList(axes: Axes, fill: (fromLowest: Axes) => Picks['entries'], shape?: readonly number[]): List {
  const base = reachOf(axes, -1);
  const entries = fill({ shape: axes.shape, strides: axes.strides, offset: axes.offset - base });
  const size = reachOf(axes, 1) - base + 1;
  return { entries, shape: shape ?? [entries.length], size, stride: 1, base, axis: undefined };
}

/** Lists a short mask straight from its buffer, if it or its axes are not flat. That spares a copy of it, and a call for each row. */
function shortMaskList(x: Layout, axes: Axes, mask: Layout): List | undefined {
  const size = countOf(mask.shape);
  if (size === 0 || size > MOST_LISTED || (flatStride(mask) === 1 && flatStride(axes) !== undefined)) return undefined;
  const { dtype, numbers, needs64BitOffsets } = bufferViewOf(mask);
  if (dtype !== 'bool' || needs64BitOffsets || listersFor(x) !== LOOPS_32) return undefined;
  return offsetList(axes, (fromLowest) => listPickedPlaces(fromLowest, mask, numbers as Uint8Array));
}

function maskList(x: Layout, axes: Axes, mask: Uint8Array, isAlone: boolean): List {
  const count = countTrue(mask);
  // A kernel reads a mask again for each place on the other axes, so a sparse one is better listed once.
  const isReread = countOf(x.shape) > 4 * mask.length && count < mask.length / 16;
  const stride = flatStride(axes);
  if (stride !== undefined) {
    const entries = isAlone && !isReread ? mask : (listTrue(mask, count).data as Offsets);
    return { entries, shape: [count], size: mask.length, stride, base: 0, axis: undefined };
  }
  return offsetList(axes, ({ shape, strides, offset }) => {
    // `listTrue` writes one entry ahead.
    const listers = listersFor(x);
    const offsets = allocateOffsets(listers, count + 1).numbers as Offsets;
    // Axes that are not flat are two at least.
    const [height, width] = shape.slice(-2);
    const [rowStride, step] = strides.slice(-2);
    const area = height * width;
    // A call for each row costs as much as finding the rows of two true entries.
    const goesByRow = count * width > 2 * mask.length || area >= 2 ** 31;
    let end = 0;
    forEachPosition({ shape: shape.slice(0, -2), strides, offset }, 'row-major', (start, plane) => {
      if (goesByRow) {
        for (let row = 0; row < height; row++) {
          end = listers.listTrue(mask, plane * area + row * width, width, start + row * rowStride, step, offsets, end);
        }
        return;
      }
      let i = end;
      for (end = listers.listTrue(mask, plane * area, area, 0, 1, offsets, end); i < end; i++) {
        const row = (offsets[i] / width) | 0;
        offsets[i] = start + row * rowStride + (offsets[i] - row * width) * step;
      }
    });
    return offsets.subarray(0, count);
  });
}

/** Linear indices as checked, private offsets. */
function linearList(x: Layout, list: List, axes: Axes): List {
  const fill = (fromLowest: Axes): Offsets =>
    tabulate(listersFor(x).Offsets, list.entries.length, (i) => positionAt(fromLowest, offsetAt(list, i), x.order));
  return offsetList(axes, fill, list.shape);
}

function entriesOf(indices: Layout, size: number, isPrivate: boolean, isWrite: boolean): Picks['entries'] {
  const { dtype, data } = indices;
  if (Array.isArray(data)) {
    // A short list is the commonest of all, and this way needs no buffer off the heap.
    const items = listElements(indices, 'row-major') as number[];
    if (items.every((item) => typeof item === 'number' && (item | 0) === item)) return typedCopy(Int32Array, items);
  }
  // Doubles hold any index that could be in bounds, so none wraps around into bounds.
  // A write checks its entries first, which is slow on bigints.
  const isLong = dtype === 'int64' && !isWrite && size < 2 ** 31 && countOf(indices.shape) < 2 ** 30;
  return numbersOf(indices, isLong ? dtype : isSafeCast(dtype, 'int32') ? 'int32' : 'float64', isPrivate);
}

/** Resolves one index array. If `x` is about to be written, the list shares no memory with it. */
export function toList(x: Layout, { term, axis }: Picked, isAlone: boolean, isWrite: boolean): List {
  const { kind, layout, takes } = term as IndexArray;
  const hasEntries = countOf(layout.shape) > 0 && countOf(x.shape) > 0;
  const isPrivate = isWrite && hasEntries && mayOverlap(x, bufferViewOf(x), layout, bufferViewOf(layout));
  if (kind === 'integers') {
    const size = x.shape[axis];
    const entries = entriesOf(layout, size, isPrivate, isWrite);
    return { entries, shape: layout.shape, size, stride: x.strides[axis], base: 0, axis };
  }

  const axes = { shape: x.shape.slice(axis, axis + takes), strides: x.strides.slice(axis, axis + takes), offset: 0 };
  if (kind === 'booleans') {
    if (!haveSameShape(layout.shape, axes.shape)) {
      throw new Error(
        `A mask of shape ${formatShape(layout.shape)} does not match the shape ${formatShape(axes.shape)} from axis ${axis}.`,
      );
    }
    return (
      shortMaskList(x, axes, layout) ?? maskList(x, axes, numbersOf(layout, 'bool', isPrivate) as Uint8Array, isAlone)
    );
  }
  const size = countOf(axes.shape);
  const entries = entriesOf(layout, size, isPrivate, isWrite);
  return linearList(x, { entries, shape: layout.shape, size, stride: 1, base: 0, axis: undefined }, axes);
}
