import { type Accelerator, createKernelFinder, OPERATIONS, type RunLoop } from '@ndkit/core-engine';
import { flatStride } from '@ndkit/core-layout';
import { forEachOuter, mergedAxes } from '@ndkit/core-plan';
import { inPieces, type Kernel, type Workspace } from './workspace.js';

const SHORTEST_ROW = 16;

/** A smaller plane of rows does not repay being copied in and out by itself. */
const LEAST_IN_PLANE = 1024;

function loopOver(workspace: Workspace, kernel: Kernel): RunLoop {
  const { A, B, C, OUT } = workspace.at;
  const regions = [A, B, C];
  return (count, runs) => {
    const [result, ...operands] = runs;
    const most = workspace.pieceBytes / Math.max(...runs.map(({ view }) => view.bytes));
    inPieces(count, most, (start, length) => {
      operands.forEach(({ view, offset, step }, i) => {
        if (step === 1) workspace.put(regions[i], view, offset + start, length);
        else if (start === 0) workspace.repeat(regions[i], view, offset, length);
      });
      kernel(length);
      workspace.take(OUT, result.view, result.offset + start, length);
    });
  };
}

/** For windows and broadcasts: a result whose rows lie end to end, and operands whose rows are near one another. */
function rowsOver(workspace: Workspace, kernel: Kernel): RunLoop['inRows'] {
  const { A, B, C, OUT } = workspace.at;
  const regions = [OUT, A, B, C];
  return (layouts, views, dtypes) => {
    const axes = mergedAxes(layouts, 0, layouts[0].shape.length);
    if (axes.length < 2 || views.some(({ dtype }, i) => dtype !== dtypes[i])) return undefined;
    const [{ size: length, strides: steps }, { size: rows, strides: rowStrides }] = axes;
    const most = Math.floor(workspace.pieceBytes / Math.max(...views.map(({ bytes }) => bytes)) / length);
    const areNear = steps.every(
      (step, i) => (step === 0 || step === 1) && rowStrides[i] >= 0 && rowStrides[i] <= 2 * length,
    );
    const isWorthIt = most > 0 && length >= SHORTEST_ROW && length * rows >= LEAST_IN_PLANE;
    if (!areNear || !isWorthIt || flatStride(layouts[0]) !== 1) return undefined;

    const runPlane = (offsets: readonly number[]): void =>
      inPieces(rows, most, (top, height) => {
        for (let i = 1; i < views.length; i++) {
          const [view, step, rowStride] = [views[i], steps[i], rowStrides[i]];
          const isDense = step === 1 && rowStride === length;
          if (top > 0 && rowStride === 0) continue;
          const span = (height - 1) * rowStride + (length - 1) * step + 1;
          workspace.put(isDense ? regions[i] : OUT, view, offsets[i] + top * rowStride, span);
          if (isDense) continue;
          const { bytes } = view;
          workspace.kernels.joinRows(regions[i], height, length * bytes, rowStride * bytes, step === 0 ? bytes : 0);
        }
        kernel(height * length);
        workspace.take(OUT, views[0], offsets[0] + top * length, height * length);
      });
    forEachOuter(
      axes.slice(1),
      layouts.map(({ offset }) => offset),
      runPlane,
    );
    return true;
  };
}

export function createElementwise(workspace: Workspace): Accelerator['elementwise'] {
  return createKernelFinder(OPERATIONS, (name, type) => {
    const kernel = workspace.kernels[`${name}_${type}`];
    return kernel && Object.assign(loopOver(workspace, kernel), { inRows: rowsOver(workspace, kernel) });
  });
}
