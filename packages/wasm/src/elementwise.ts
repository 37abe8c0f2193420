import { type Accelerator, createKernelFinder, OPERATIONS, type RunLoop } from '@ndkit/core-engine';
import { inPieces, type Kernel, type Workspace } from './workspace.js';

function loopOver(workspace: Workspace, kernel: Kernel): RunLoop {
  const { A, B, C, OUT } = workspace.at;
  const regions = [A, B, C];
  return (count, runs) => {
    const [result, ...operands] = runs;
    const most = workspace.regionBytes / Math.max(...runs.map(({ view }) => view.bytes));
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

export function createElementwise(workspace: Workspace): Accelerator['elementwise'] {
  return createKernelFinder(OPERATIONS, (name, type) => {
    const kernel = workspace.kernels[`${name}_${type}`];
    return kernel && loopOver(workspace, kernel);
  });
}
