import { type Accelerator, createKernelFinder, OPERATIONS, type RunLoop } from '@ndkit/core-engine';
import { flatStride } from '@ndkit/core-layout';
import { forEachOuter, mergedAxes } from '@ndkit/core-plan';
import { areNear, type Kernel, type Rows, type Workspace } from './workspace.js';

/** A smaller plane of rows does not repay being copied in and out by itself. */
const LEAST_IN_PLANE = 1024;

/** Runs a kernel on `rows` rows of `length` elements, a tile at a time. The result's rows lie end to end. */
function runPlane(workspace: Workspace, kernel: Kernel, all: readonly Rows[], rows: number, length: number): void {
  const { A, B, C, OUT } = workspace.at;
  const regions = [OUT, A, B, C];
  const room = workspace.pieceBytes / Math.max(...all.map(({ view }) => view.bytes));
  const tallest = Math.floor(room / length) || 1;
  for (let top = 0; top < rows; top += tallest) {
    for (let left = 0; left < length; left += room) {
      const height = Math.min(tallest, rows - top);
      const width = Math.min(room, length - left);
      for (let i = 1; i < all.length; i++) {
        const { offset, step, rowStride } = all[i];
        // What is the same for every tile is laid out only once.
        const isSteady = (step === 0 || length <= room) && (rowStride === 0 || rows === 1);
        if (top + left > 0 && isSteady) continue;
        workspace.putRows(regions[i], all[i], offset + top * rowStride + left * step, height, width);
      }
      kernel(height * width);
      workspace.take(OUT, all[0].view, all[0].offset + top * length + left, height * width);
    }
  }
}

/** For windows, broadcasts and short steps: a result whose rows lie end to end, and operands whose rows are near one another. */
function rowsOver(workspace: Workspace, kernel: Kernel): RunLoop['inRows'] {
  return (layouts, views, dtypes) => {
    const axes = mergedAxes(layouts, 0, layouts[0].shape.length);
    const { size: length, strides: steps } = axes[0];
    const { size: rows, strides: rowStrides } = (axes[1] ??= { size: 1, strides: steps });
    const suits = views.every(({ dtype }, i) => dtype === dtypes[i] && areNear(length, steps[i], rowStrides[i]));
    if (!suits || length * rows < LEAST_IN_PLANE || flatStride(layouts[0]) !== 1) return undefined;
    forEachOuter(
      axes.slice(1),
      layouts.map(({ offset }) => offset),
      (offsets) => {
        const all = views.map((view, i) => ({ view, offset: offsets[i], step: steps[i], rowStride: rowStrides[i] }));
        runPlane(workspace, kernel, all, rows, length);
      },
    );
    return true;
  };
}

function loopOver(workspace: Workspace, kernel: Kernel): RunLoop {
  return (count, runs) => {
    const all = runs.map(({ view, offset, step }) => ({ view, offset, step, rowStride: 0 }));
    runPlane(workspace, kernel, all, 1, count);
  };
}

export function createElementwise(workspace: Workspace): Accelerator['elementwise'] {
  return createKernelFinder(OPERATIONS, (name, type) => {
    const kernel = workspace.kernels[`${name}_${type}`];
    return kernel && Object.assign(loopOver(workspace, kernel), { inRows: rowsOver(workspace, kernel) });
  });
}
