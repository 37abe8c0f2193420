import {
  allocateBare,
  allocateBufferView,
  bareLayout,
  borrowScratch,
  bufferViewOf,
  PIECE,
  returnScratch,
} from '@ndkit/core-buffers';
import { kindOf, sizeOf } from '@ndkit/core-dtypes';
import { acceleratorFor } from '@ndkit/core-engine';
import {
  countOf,
  flatStride,
  type Layout,
  memoryOrderOf,
  otherAxes,
  planeOf,
  reversedAlong,
  withAxes,
  withAxisLast,
} from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import { forEachPiece } from './pieces.js';
import { LONGEST_BY_RADIX, sortInJavaScript } from './radix.js';
import { temporaryCopy, transfer, transferApart } from './transfer.js';
import {
  LEAST_SIDE_BY_SIDE,
  LONGEST_SIDE_BY_SIDE,
  MOST_SELECTED_AT_ONCE,
  SIDE_BY_SIDE_BYTES,
} from './sort-thresholds.js';

/** Whether `sortAlong` takes an axis of `x`. Anything else is sorted by comparisons, with `orderAlong`. */
export const hasFixedWidthKeys = (x: Layout, axis: number): boolean =>
  kindOf(x.dtype) !== 'generic' && x.shape[axis] <= LONGEST_BY_RADIX;

const isContiguousAs = (x: Layout, dtype: DType): boolean => bufferViewOf(x).dtype === dtype && flatStride(x) === 1;

/** Fills a new array of the shape of `x` with the indices that sort `x` along an axis, or with the sorted elements. */
export function sortAlong(result: Layout, x: Layout, axis: number, isDescending: boolean, givesIndices: boolean): void {
  if (countOf(x.shape) === 0) return;
  const [target, source] = [withAxisLast(result, axis), withAxisLast(x, axis)];
  const keyDType = sizeOf(x.dtype) >= 4 ? x.dtype : x.dtype === 'float16' ? 'float32' : 'int32';
  const sortedDType = givesIndices ? 'int32' : keyDType;
  // New buffers would take as long as a short sort.
  const scratches = countOf(x.shape) <= PIECE ? [keyDType, sortedDType].map(borrowScratch) : [];
  const keys = isContiguousAs(source, keyDType) ? source : temporaryCopy(source, keyDType, scratches[0]);
  const isDirect = target.offset === 0 && isContiguousAs(target, sortedDType);
  const sorted = isDirect
    ? target
    : bareLayout(scratches[1] ?? allocateBufferView(sortedDType, countOf(x.shape)), target.shape);
  const length = x.shape[axis];
  const count = countOf(x.shape) / length;
  const columns = { view: bufferViewOf(keys), offset: keys.offset, length, count, isDescending, givesIndices };
  const written = bufferViewOf(sorted);
  if (!acceleratorFor(length * count)?.sort?.(columns, written)) sortInJavaScript(columns, written);
  if (sorted !== target) transferApart(target, sorted);
  scratches.forEach(returnScratch);
}

/** Fills a new array with the first few indices that `sortAlong` would give, and returns whether an accelerator could. */
export function selectOnAccelerator(
  result: Layout,
  x: Layout,
  dtype: DType,
  axis: number,
  isDescending: boolean,
): boolean {
  const accelerator = acceleratorFor(countOf(x.shape));
  if (!accelerator?.select || !hasFixedWidthKeys(x, axis)) return false;
  const [length, kept] = [x.shape[axis], result.shape[axis]];
  const [targets, sources] = [withAxisLast(result, axis), withAxisLast(x, axis)];
  let isDone = true;
  forEachPiece(
    [planeOf(x, axis, 0), targets, sources],
    ([heads, target, source]) => {
      const keys = isContiguousAs(source, dtype) ? source : temporaryCopy(source, dtype);
      const count = countOf(heads.shape);
      const columns = {
        view: bufferViewOf(keys),
        offset: keys.offset,
        length,
        count,
        isDescending,
        givesIndices: true,
      };
      const found = allocateBare('int32', target.shape);
      isDone &&= accelerator.select?.(columns, bufferViewOf(found), kept) === true;
      if (isDone) transferApart(target, found);
    },
    Math.ceil(MOST_SELECTED_AT_ONCE / length),
  );
  return isDone;
}

/** Fills a new array with the elements of `x`, sorted along an axis. An accelerator sorts many short columns at once. */
export function sortElements(result: Layout, x: Layout, axis: number, isDescending: boolean): void {
  const length = x.shape[axis];
  const count = countOf(x.shape);
  const accelerator = acceleratorFor(count);
  if (!accelerator?.sortSideBySide || length > LONGEST_SIDE_BY_SIDE || !(count / length >= LEAST_SIDE_BY_SIDE)) {
    return sortAlong(result, x, axis, isDescending, false);
  }
  const dtype = x.dtype === 'float16' ? 'float32' : sizeOf(x.dtype) === 1 && x.dtype !== 'int8' ? 'uint8' : x.dtype;
  const order = [...memoryOrderOf(x).filter((other) => other !== axis), axis];
  const [targets, sources] = [result, x].map((each) => withAxes(each, order));
  forEachPiece(
    [planeOf(sources, order.length - 1, 0), targets, sources],
    ([heads, target, source]) => {
      const last = heads.shape.length;
      const turn = (piece: Layout): Layout => withAxes(piece, [last, ...otherAxes(heads)]);
      const sorted = temporaryCopy(turn(source), dtype);
      if (accelerator.sortSideBySide?.(bufferViewOf(sorted), length, countOf(heads.shape))) {
        transfer(turn(isDescending ? reversedAlong(target, last) : target), sorted);
      } else sortAlong(target, source, last, isDescending, false);
    },
    Math.floor(SIDE_BY_SIDE_BYTES / sizeOf(dtype) / length),
  );
}
