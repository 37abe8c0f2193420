import { expectSize, readOptions } from '@ndkit/core-checks';
import { type Accelerator, setAccelerator } from '@ndkit/core-engine';
import { transposesIntoGaps } from '@ndkit/core-plan';
import { createCopy } from './copy.js';
import { createElementwise } from './elementwise.js';
import { lookUp } from './look-up.js';
import { countMask, listMask, pickByMask } from './masks.js';
import { addOffsets } from './offsets.js';
import { createReduction } from './reduce.js';
import { sortPairs, sortSideBySide } from './sort.js';
import { loadWorkspace, LONGEST_STEP, type Workspace } from './workspace.js';
import { DEFAULT_MIN_ELEMENTS } from './thresholds.js';
// Last, so that it does not come between the other files in a bundle, where it would hide them from gzip.
import { MODULE } from './generated/module.js';

/** Options of `enable`. */
export interface WasmOptions {
  /** The fewest elements for which WebAssembly takes over from JavaScript. Default: 1024. */
  minElements?: number;
}

let loaded: Workspace | undefined;

/** Counts the calls of `disable`, so that one made while the module loads is not undone. */
let disablings = 0;

function createAccelerator(workspace: Workspace, minElements: number): Accelerator {
  return {
    minElements,
    copiesIn: true,
    longestStep: LONGEST_STEP,
    seekingBytes: 4,
    copy: createCopy(workspace, minElements),
    transposesApart: transposesIntoGaps,
    pick: (...args) => pickByMask(workspace, ...args) ?? lookUp(workspace, ...args),
    elementwise: createElementwise(workspace),
    reduction: createReduction(workspace),
    sortSideBySide: (...args) => sortSideBySide(workspace, ...args),
    sortPairs: (...args) => sortPairs(workspace, ...args),
    addOffsets: (...args) => addOffsets(workspace, ...args),
    countTrue: (mask) => countMask(workspace, mask),
    listTrue: (...args) => listMask(workspace, ...args),
  };
}

/**
 * Switches large operations in this thread to WebAssembly, and gives whether it loaded. Where it cannot, as under a
 * content policy without `'wasm-unsafe-eval'`, nothing changes. Results are the same either way, but for the payloads of NaNs
 * and the last bits of float sums.
 */
export async function enable(options?: WasmOptions): Promise<boolean> {
  const minElements = readOptions(options, 'minElements').minElements ?? DEFAULT_MIN_ELEMENTS;
  expectSize(minElements, 'minElements');
  const before = disablings;
  loaded ??= await loadWorkspace(MODULE);
  if (loaded && disablings === before) setAccelerator(createAccelerator(loaded, minElements));
  return loaded !== undefined;
}

/** Switches back to JavaScript. */
export function disable(): void {
  disablings++;
  setAccelerator(undefined);
}

/**
 * Optional SIMD kernels for browsers, and for platforms without the add-on. They copy your data through a fixed memory of
 * 13 MB, so there is nothing to free. The module is inside the JavaScript, so no bundler needs a plug-in.
 *
 * @example
 * await wasm.enable(); // => true
 * wasm.disable();
 */
export const wasm = { enable, disable };

export default wasm;
