import { countOf, type Layout, planeOf } from '@ndkit/core-layout';
import { forEachBlock, planCopy, storeOf } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import { indexDTypeFor, roomLike, storedAs, unfilledLayout } from './axis.js';
import { nextCopy, remember } from './copies.js';
import { COPIES, type Loops, WIDE_COPY } from './generated/order.js';

const loops = new Map<string, Loops>();

/** The indices of the first `count` elements along an axis of `x`, seen as `dtype`, when they are put in order. */
export function orderAlong(x: Layout, dtype: DType, axis: number, count: number, isDescending: boolean): Layout {
  const length = x.shape[axis];
  const result = unfilledLayout(indexDTypeFor(length), x.shape.with(axis, count));
  if (countOf(result.shape) === 0) return result;
  const source = storedAs(x, dtype);
  const store = storeOf(source);
  const { select, sort } =
    store.isWide || result.dtype !== 'int32'
      ? WIDE_COPY(isDescending)
      : remember(loops, dtype + isDescending, () => nextCopy(COPIES)(isDescending));
  const [kept, spare] = [0, 1].map(() => ({ keys: roomLike(store, count), indices: roomLike(storeOf(result), count) }));
  const found = result.data as Int32Array;
  const resultStep = result.strides[axis];

  forEachBlock(planCopy(planeOf(result, axis, 0), planeOf(source, axis, 0), true), 0, (at, offset) => {
    select(store.numbers as Float64Array, offset, source.strides[axis], length, count, kept);
    const { indices } = sort(count, kept, spare);
    for (let i = 0; i < count; i++) found[at + i * resultStep] = indices[i];
  });
  return result;
}
