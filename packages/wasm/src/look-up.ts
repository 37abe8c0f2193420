import type { Picks } from '@ndkit/core-kernel';
import type { Plan, Store } from '@ndkit/core-plan';
import { inPieces, type Stage } from './stage.js';

const MOST_ROW_BYTES = 16;

/** Gathers short rows from a table that is small, and used often enough, to be staged: a palette, say. */
export function lookUp(stage: Stage, plan: Plan, picks: Picks, target: Store, source: Store): boolean | undefined {
  const { entries, count, size, stride, step, isScatter } = picks;
  const width = plan.count;
  const span = (size - 1) * stride + width;
  const rowBytes = width * source.bytes;
  const hasDenseRows =
    step === width &&
    (width === 1 || (plan.sizes[0] === width && plan.sourceStrides[0] === 1 && plan.targetStrides[0] === 1));
  const isSmall =
    size > 1 && stride > 0 && rowBytes <= MOST_ROW_BYTES && span * source.bytes <= stage.room && span <= count;
  if (isScatter || !(entries instanceof Int32Array) || !hasDenseRows || !isSmall) return undefined;

  const { A, B, OUT } = stage.at;
  const indices = new Int32Array(stage.heap.buffer, A, stage.room / 4);
  let isValid = true;
  stage.put(B, source, plan.sourceOffset, span);
  inPieces(count, Math.floor(stage.room / Math.max(rowBytes, 4)), (start, length) => {
    indices.set(entries.subarray(start, start + length));
    isValid &&= stage.kernels.lookUp(length, size, stride * source.bytes, rowBytes) === 1;
    if (isValid) stage.take(OUT, target, plan.targetOffset + start * width, length * width);
  });
  return isValid;
}
