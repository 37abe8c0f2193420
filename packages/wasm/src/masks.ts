import type { Picks } from '@ndkit/core-kernel';
import type { Plan, Store } from '@ndkit/core-plan';
import { inPieces, type Stage } from './stage.js';

export function countMask(stage: Stage, mask: Uint8Array): number {
  let total = 0;
  inPieces(mask.length, stage.room, (start, length) => {
    stage.heap.set(mask.subarray(start, start + length), stage.at.A);
    total += stage.kernels.countTrue(length);
  });
  return total;
}

/** Reads, or fills, contiguous elements through a mask. */
export function pickByMask(stage: Stage, plan: Plan, picks: Picks, target: Store, source: Store): boolean | undefined {
  const { entries, count, size, stride, step, isScatter } = picks;
  if (!(entries instanceof Uint8Array) || plan.count > 1 || stride !== 1 || target.bytes > 8) return undefined;
  // A fill writes back the elements that it keeps, which would undo another thread's writes to them.
  if (isScatter ? step !== 0 || target.mayHaveAlias : step !== 1) return undefined;
  const { A, B, C, OUT } = stage.at;
  const { targetOffset, sourceOffset } = plan;
  const shift = Math.log2(target.bytes);
  let kept = 0;
  inPieces(size, stage.room / target.bytes, (start, length) => {
    stage.heap.set(entries.subarray(start, start + length), A);
    if (isScatter) {
      if (start === 0) stage.repeat(B, source, sourceOffset, length);
      stage.put(C, target, targetOffset + start, length);
      stage.kernels.choose(shift, length);
      return stage.take(OUT, target, targetOffset + start, length);
    }
    stage.put(B, source, sourceOffset + start, length);
    const found = stage.kernels.keep(shift, length);
    if (kept + found <= count) stage.take(OUT, target, targetOffset + kept, found);
    kept += found;
  });
  return isScatter || kept === count;
}
