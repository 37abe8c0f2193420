import { allocateBare, bufferViewOf } from '@ndkit/core-buffers';
import { kindOf, sizeOf } from '@ndkit/core-dtypes';
import { acceleratorFor } from '@ndkit/core-engine';
import { countOf, flatStride, type Layout, otherAxes, withAxes } from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import { LONGEST_BY_RADIX, sortInJavaScript } from './radix.js';
import { temporaryCopy, transfer } from './transfer.js';

/** Whether `sortAlong` takes an axis of `x`. Anything else is sorted by comparisons, with `orderAlong`. */
export const hasFixedWidthKeys = (x: Layout, axis: number): boolean =>
  kindOf(x.dtype) !== 'generic' && x.shape[axis] <= LONGEST_BY_RADIX;

const isContiguousAs = (x: Layout, dtype: DType): boolean => bufferViewOf(x).dtype === dtype && flatStride(x) === 1;

/** Fills a new array of the shape of `x` with the indices that sort `x` along an axis, or with the sorted elements. */
export function sortAlong(result: Layout, x: Layout, axis: number, isDescending: boolean, givesIndices: boolean): void {
  if (countOf(x.shape) === 0) return;
  const [target, source] = [result, x].map((each) => withAxes(each, [...otherAxes(x, axis), axis]));
  const keyDType = sizeOf(x.dtype) >= 4 ? x.dtype : x.dtype === 'float16' ? 'float32' : 'int32';
  const keys = isContiguousAs(source, keyDType) ? source : temporaryCopy(source, keyDType);
  const sortedDType = givesIndices ? 'int32' : keyDType;
  const sorted = isContiguousAs(target, sortedDType) ? target : allocateBare(sortedDType, target.shape);
  const length = x.shape[axis];
  const count = countOf(x.shape) / length;
  const columns = { view: bufferViewOf(keys), offset: keys.offset, length, count, isDescending, givesIndices };
  const written = bufferViewOf(sorted);
  if (!acceleratorFor(length * count)?.sort?.(columns, written)) sortInJavaScript(columns, written);
  if (sorted !== target) transfer(target, sorted);
}
