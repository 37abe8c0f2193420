import { type Accelerator, createKernelFinder, OPERATIONS, type RunLoop } from '@ndkit/core-engine';
import { flatStride } from '@ndkit/core-layout';
import { forEachOuter, mergedAxes } from '@ndkit/core-plan';
import { LEAST_IN_PLANE, runPlane } from './planes.js';
import { areNear, type Kernel, type Workspace } from './workspace.js';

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
  // Reading or writing anything but typed memory could run the user's code, and so another call.
  const lend: RunLoop['lend'] = (views, byteLength) =>
    views.every(({ bytes }) => bytes > 0) && byteLength <= workspace.largeBytes
      ? new Uint8Array(workspace.memory, workspace.at.LENT, byteLength)
      : undefined;
  return createKernelFinder(OPERATIONS, (name, type) => {
    const kernel = workspace.kernels[`${name}_${type}`];
    return kernel && Object.assign(loopOver(workspace, kernel), { inRows: rowsOver(workspace, kernel), lend });
  });
}
