import type { BufferView, Picks, Plan } from '@ndkit/core-engine';
import { inPieces, type Workspace } from './workspace.js';

const MOST_ROW_BYTES = 16;

/** Gathers short rows from a table that is small, and used often enough, to be copied in: a palette, say. */
export function lookUp(
  workspace: Workspace,
  plan: Plan,
  picks: Picks,
  target: BufferView,
  source: BufferView,
): boolean | undefined {
  const { entries, count, size, stride, step, isScatter } = picks;
  const width = plan.count;
  const span = (size - 1) * stride + width;
  const rowBytes = width * source.bytes;
  const hasDenseRows =
    step === width &&
    (width === 1 || (plan.sizes[0] === width && plan.sourceStrides[0] === 1 && plan.targetStrides[0] === 1));
  const isSmall =
    size > 1 &&
    stride > 0 &&
    rowBytes <= MOST_ROW_BYTES &&
    span * source.bytes <= workspace.regionBytes &&
    span <= count;
  if (isScatter || !(entries instanceof Int32Array) || !hasDenseRows || !isSmall) return undefined;

  const { A, B, OUT } = workspace.at;
  const indices = new Int32Array(workspace.heap.buffer, A, workspace.regionBytes / 4);
  let isValid = true;
  workspace.put(B, source, plan.sourceOffset, span);
  inPieces(count, Math.floor(workspace.regionBytes / Math.max(rowBytes, 4)), (start, length) => {
    indices.set(entries.subarray(start, start + length));
    isValid &&= workspace.kernels.lookUp(length, size, stride * source.bytes, rowBytes) === 1;
    if (isValid) workspace.take(OUT, target, plan.targetOffset + start * width, length * width);
  });
  return isValid;
}
