import { allocateBare, bufferViewOf, indexDTypeFor, scratchLike } from '@ndkit/core-buffers';
import { type Memo, placeIn } from '@ndkit/core-engine';
import { countOf, type Layout, planeOf } from '@ndkit/core-layout';
import { forEachBlock, planCopy } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import { type Loops, SPECIALISATION_64, SPECIALISATIONS } from './generated/order.js';
import { nextSpecialisation } from './specialisations.js';
import { asType } from './transfer.js';

const known: Memo<Loops> = new Map();

/** The indices of the first `count` elements along an axis of `x`, seen as `dtype`, when they are put in order. */
export function orderAlong(x: Layout, dtype: DType, axis: number, count: number, isDescending: boolean): Layout {
  const length = x.shape[axis];
  const result = allocateBare(indexDTypeFor(length), x.shape.with(axis, count));
  if (countOf(result.shape) === 0) return result;
  const source = asType(x, dtype);
  const view = bufferViewOf(source);
  const { select, sort } =
    view.needs64BitOffsets || result.dtype !== 'int32'
      ? SPECIALISATION_64(isDescending)
      : (placeIn(known, String(isDescending), [dtype]).value ??= nextSpecialisation(SPECIALISATIONS)(isDescending));
  const [kept, spare] = [0, 1].map(() => ({
    keys: scratchLike(view, count),
    indices: scratchLike(bufferViewOf(result), count),
  }));
  const found = result.data as Int32Array;
  const resultStep = result.strides[axis];

  forEachBlock(planCopy(planeOf(result, axis, 0), planeOf(source, axis, 0), true), 0, (at, offset) => {
    select(view.numbers as Float64Array, offset, source.strides[axis], length, count, kept);
    const { indices } = sort(count, kept, spare);
    for (let i = 0; i < count; i++) found[at + i * resultStep] = indices[i];
  });
  return result;
}
