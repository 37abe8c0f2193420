import type { BufferView, Picks, Plan } from '@ndkit/core-engine';
import { MOST_IN_PASS, MOVES, STAYS } from './planes.js';
import { inPieces, type Workspace } from './workspace.js';

export function countMask(workspace: Workspace, mask: Uint8Array): number {
  let total = 0;
  inPieces(mask.length, workspace.pieceBytes, (start, length) => {
    workspace.heap.set(mask.subarray(start, start + length), workspace.at.A);
    total += workspace.kernels.countTrue(length);
  });
  return total;
}

export function listMask(workspace: Workspace, mask: Uint8Array, positions: Int32Array): void {
  const { A, OUT } = workspace.at;
  let end = 0;
  inPieces(mask.length, workspace.pieceBytes, (start, length) => {
    workspace.heap.set(mask.subarray(start, start + length), A);
    // Another thread may have changed the mask since it was counted.
    const found = Math.min(workspace.kernels.listTrue(length, start), positions.length - end);
    positions.set(new Int32Array(workspace.memory, OUT, found), end);
    end += found;
  });
  positions.fill(0, end);
}

/** Reads, or fills, contiguous elements through a mask. */
export function pickByMask(
  workspace: Workspace,
  plan: Plan,
  picks: Picks,
  target: BufferView,
  source: BufferView,
): boolean | undefined {
  const { entries, count, size, stride, step, isScatter } = picks;
  if (!(entries instanceof Uint8Array) || plan.count > 1 || stride !== 1 || target.bytes > 8) return undefined;
  // A fill writes back the elements that it keeps, which would undo another thread's writes to them.
  if (isScatter ? step !== 0 || target.mayHaveAlias : step !== 1) return undefined;
  const { A, B, C, OUT } = workspace.at;
  const { targetOffset, sourceOffset } = plan;
  const shift = Math.log2(target.bytes);
  const where = workspace.kernels[`where_uint${8 * target.bytes}`];
  let kept = 0;
  inPieces(size, workspace.pieceBytes / target.bytes, (start, length) => {
    workspace.heap.set(entries.subarray(start, start + length), A);
    if (isScatter) {
      if (start === 0) workspace.putRows(B, { view: source, step: 0, rowStride: 0 }, sourceOffset, 1, MOST_IN_PASS);
      workspace.put(C, target, targetOffset + start, length);
      where(length, MOVES, STAYS, MOVES);
      return workspace.take(OUT, target, targetOffset + start, length);
    }
    workspace.put(B, source, sourceOffset + start, length);
    const found = workspace.kernels.keep(shift, length);
    if (kept + found <= count) workspace.take(OUT, target, targetOffset + kept, found);
    kept += found;
  });
  return isScatter || kept === count;
}
