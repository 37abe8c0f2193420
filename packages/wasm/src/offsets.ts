import type { BufferView, Places, Plan } from '@ndkit/core-engine';
import { forEachBlock } from '@ndkit/core-plan';
import { inPieces, type Workspace } from './workspace.js';
import { SHORTEST_INDEX_ROW } from './thresholds.js';

export function addOffsets(
  workspace: Workspace,
  plan: Plan,
  { size, stride, base }: Places,
  target: BufferView,
  source: BufferView,
): boolean | undefined {
  const [length, step] = [plan.sizes[0], plan.sourceStrides[0]];
  if (length < SHORTEST_INDEX_ROW || plan.targetStrides[0] !== 1 || (step !== 0 && step !== 1)) return undefined;
  const { A, C } = workspace.at;
  const rest = [step * source.bytes, Number(source.bytes === 8), size, stride, Number(base !== undefined), base ?? 0];
  let isValid = true;
  forEachBlock(plan, 1, (to, from) =>
    inPieces(length, workspace.pieceBytes / 8, (start, count) => {
      workspace.put(A, source, from + start * step, step === 0 ? 1 : count);
      if (base === undefined) workspace.put(C, target, to + start, count);
      isValid &&= workspace.kernels.addOffsets(count, ...rest) === 1;
      workspace.take(C, target, to + start, count);
    }),
  );
  return isValid;
}
