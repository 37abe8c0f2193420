import type { BufferView } from '@ndkit/core-engine';
import type { Workspace } from './workspace.js';

/** The bytes of each row that the kernel sorts together, in the region C. */
const STRIP = 32;

export function sortSideBySide(
  workspace: Workspace,
  view: BufferView,
  length: number,
  count: number,
): true | undefined {
  const kernel = workspace.kernels[`sortSideBySide_${view.dtype}`];
  if (!kernel || length * count * view.bytes > workspace.largeBytes || length * STRIP > workspace.outBytes) {
    return undefined;
  }
  workspace.put(workspace.at.A, view, 0, length * count);
  if (!kernel(length, count)) return undefined;
  workspace.take(workspace.at.A, view, 0, length * count);
  return true;
}

export function sortPairs(workspace: Workspace, pairs: Int32Array, start: number, end: number): true | undefined {
  const words = end - start;
  if (4 * words > workspace.largeBytes) return undefined;
  new Int32Array(workspace.memory, workspace.at.A, words).set(pairs.subarray(start, end));
  pairs.set(new Int32Array(workspace.memory, workspace.kernels.sortPairs(words / 2), words), start);
  return true;
}
