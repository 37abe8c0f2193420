import { type Accelerator, type Block, type BufferView, createKernelFinder, REDUCTIONS } from '@ndkit/core-engine';
import { inPieces, type Kernel, type Workspace } from './workspace.js';

/** Copying in a shorter run costs more than reducing it in JavaScript. */
const SHORTEST_RUN = 128;

/** A kernel takes in a piece from A, and keeps its results in OUT from one piece to the next. */
function reduceAlong(workspace: Workspace, kernel: Kernel, block: Block, result: BufferView, at: number): void {
  const { view, offset, length, columns, columnStride } = block;
  for (let column = 0; column < columns; column++) {
    inPieces(length, workspace.regionBytes / view.bytes, (start, count) => {
      workspace.put(workspace.at.A, view, offset + column * columnStride + start, count);
      kernel(start, count);
    });
    workspace.take(workspace.at.OUT, result, at + column, 1);
  }
}

function reduceAcross(workspace: Workspace, kernel: Kernel, block: Block, result: BufferView, at: number): void {
  const { view, offset, length, step, columns } = block;
  inPieces(columns, workspace.regionBytes / Math.max(view.bytes, result.bytes), (left, count) => {
    for (let i = 0; i < length; i++) {
      workspace.put(workspace.at.A, view, offset + i * step + left, count);
      kernel(i, count);
    }
    workspace.take(workspace.at.OUT, result, at + left, count);
  });
}

export function createReduce(workspace: Workspace): Accelerator['reduce'] {
  const [findAlong, findAcross] = ['Along', 'Across'].map((way) =>
    createKernelFinder(REDUCTIONS, (name, type) => workspace.kernels[`${name}${way}_${type}`]),
  );
  return (name, block, result, at) => {
    const isAlong = block.step === 1 && block.length >= SHORTEST_RUN;
    if (!isAlong && !(block.columnStride === 1 && block.columns >= SHORTEST_RUN)) return undefined;
    const kernel = (isAlong ? findAlong : findAcross)(name, [result.dtype, block.view.dtype]);
    if (!kernel) return undefined;
    (isAlong ? reduceAlong : reduceAcross)(workspace, kernel, block, result, at);
    return true;
  };
}
