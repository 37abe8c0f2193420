import { allocateBare, allocateIndices, bufferViewOf, indexDTypeFor, scratchLike } from '@ndkit/core-buffers';
import { acceleratorFor } from '@ndkit/core-engine';
import { countOf, type Layout, planeOf, rangeOf } from '@ndkit/core-layout';
import { forEachBlock, planCopy } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import { orderLoops } from './order-loops.js';
import { hasFixedWidthKeys, selectOnAccelerator, sortAlong } from './sort.js';
import { asType, temporaryCopy } from './transfer.js';
import { ACCELERATED_SORT_COST, LEAST_BY_RADIX, SORT_COST } from './sort-thresholds.js';

/** How many changes to heaps of `count` elements take as long as sorting every column would, or -1 if random elements would make more. */
function patienceFor(x: Layout, axis: number, count: number): number {
  const length = x.shape[axis];
  if (count === 0 || !hasFixedWidthKeys(x, axis)) return Infinity;
  if (count === length) return -1;
  if (length < LEAST_BY_RADIX) return Infinity;
  const total = countOf(x.shape);
  const cost = acceleratorFor(total) ? ACCELERATED_SORT_COST : SORT_COST;
  const changes = (cost * (length + LEAST_BY_RADIX)) / Math.log2(count + 1);
  return count * (Math.log(length / count) + 1) > changes ? -1 : (changes * total) / length;
}

/** The indices of the first `count` elements along an axis of `x`, seen as `dtype`, when they are put in order. */
export function orderAlong(x: Layout, dtype: DType, axis: number, count: number, isDescending: boolean): Layout {
  const isWhole = count === x.shape[axis];
  // Random elements seldom change the heap. Where more would, as when they rise to a peak, sorting them all is faster.
  const patience = patienceFor(x, axis, count);
  const selected = patience >= 0 && selectAlong(x, dtype, axis, count, isDescending, patience);
  if (selected) return selected;
  const sorted = (isWhole ? allocateIndices : allocateBare)('int32', x.shape);
  sortAlong(sorted, x, axis, isDescending, true);
  return isWhole ? sorted : temporaryCopy(rangeOf(sorted, axis, 0, count), 'int32');
}

function selectAlong(
  x: Layout,
  dtype: DType,
  axis: number,
  count: number,
  isDescending: boolean,
  patience: number,
): Layout | undefined {
  const length = x.shape[axis];
  const result = allocateIndices(indexDTypeFor(length), x.shape.with(axis, count));
  if (countOf(result.shape) === 0) return result;
  if (count < length && selectOnAccelerator(result, x, dtype, axis, isDescending)) return result;
  const source = asType(x, dtype);
  const view = bufferViewOf(source);
  const { select, sort } = orderLoops(view, isDescending, result.dtype !== 'int32');
  const [kept, spare] = [0, 1].map(() => ({
    keys: scratchLike(view, count),
    indices: scratchLike(bufferViewOf(result), count),
  }));
  const found = result.data as Int32Array;
  const resultStep = result.strides[axis];

  forEachBlock(planCopy(planeOf(result, axis, 0), planeOf(source, axis, 0), true), 0, (at, offset) => {
    if (patience < 0) return;
    patience = select(view.numbers as Float64Array, offset, source.strides[axis], length, count, kept, patience);
    const { indices } = sort(count, kept, spare);
    for (let i = 0; i < count; i++) found[at + i * resultStep] = indices[i];
  });
  return patience < 0 ? undefined : result;
}
