import type { BufferView, Picks, Plan } from '@ndkit/core-engine';
import { inPieces, type Workspace } from './workspace.js';
import { MOST_BYTES_PER_PICK, MOST_ROW_BYTES } from './thresholds.js';

/** Gathers elements or short rows from a table that is used often enough to be copied in. */
export function lookUp(
  workspace: Workspace,
  plan: Plan,
  picks: Picks,
  target: BufferView,
  source: BufferView,
): boolean | undefined {
  const { entries, count, size, stride, step, isScatter } = picks;
  const width = plan.count;
  const span = (size - 1) * Math.abs(stride) + width;
  const rowBytes = width * source.bytes;
  const hasDenseRows =
    step === width &&
    (width === 1 || (plan.sizes[0] === width && plan.sourceStrides[0] === 1 && plan.targetStrides[0] === 1));
  const room = Math.min(workspace.largeBytes, MOST_BYTES_PER_PICK * count);
  const isSmall = size > 1 && rowBytes <= MOST_ROW_BYTES && span * source.bytes <= room;
  const hasIntegers = entries instanceof Int32Array || entries instanceof BigInt64Array;
  if (isScatter || !hasIntegers || !hasDenseRows || !isSmall) return undefined;

  const { A, B, OUT } = workspace.at;
  const indices = { owner: entries.buffer, byteOffset: entries.byteOffset, bytes: entries.BYTES_PER_ELEMENT };
  const below = Math.max((1 - size) * stride, 0);
  const rest = [indices.bytes, Number(indices.bytes === 8), size, stride * source.bytes, 1, below * source.bytes];
  let isValid = true;
  workspace.put(B, source, plan.sourceOffset - below, span);
  inPieces(count, Math.floor(workspace.pieceBytes / Math.max(rowBytes, indices.bytes)), (start, length) => {
    workspace.put(A, indices, start, length);
    isValid &&= workspace.kernels.addOffsets(length, ...rest) === 1;
    if (!isValid) return;
    workspace.kernels.lookUp(length, rowBytes);
    workspace.take(OUT, target, plan.targetOffset + start * width, length * width);
  });
  return isValid;
}
