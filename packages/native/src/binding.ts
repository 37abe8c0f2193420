import { nodeModule } from '@ndkit/core-runtime';
import type { TypedArray } from '@ndkit/types';

/** The add-on's own functions. Plans are packed as `pack.ts` does it. */
export interface Binding {
  copy(plan: Float64Array, target: TypedArray, source: TypedArray): void;
  pick(plan: Float64Array, target: TypedArray, source: TypedArray, entries: TypedArray): number;
  addOffsets(plan: Float64Array, target: TypedArray, source: TypedArray): number;
  /** These four give 0 if they have no loop for the work, and otherwise 1. */
  elementwise(fields: Float64Array, ...runs: (TypedArray | undefined)[]): number;
  reduce(fields: Float64Array, result?: TypedArray, first?: TypedArray, second?: TypedArray): number;
  sort(fields: Float64Array, result: TypedArray, source: TypedArray): number;
  sortSideBySide(fields: Float64Array, elements: TypedArray): number;
  countTrue(mask: Uint8Array): number;
  listTrue(mask: Uint8Array, positions: Int32Array): number;
  adviseHugePages(memory: Uint8Array): void;
  /** The names that this binary was built with, in the order of their numbers, and with spaces between them. */
  readonly paths: string;
  readonly operations: string;
  readonly reductions: string;
  readonly bestVectors: number;
  /** The size of the largest cache, or 0 if unknown. */
  readonly cacheBytes: number;
}

interface ModuleLoader {
  createRequire(url: string): (path: string) => Binding;
}

let binding: Binding | undefined;

/** Returns the add-on, or `undefined` where it cannot load. Nothing is imported from Node, so this bundles anywhere. */
export function loadBinding(): Binding | undefined {
  try {
    const { process } = globalThis as unknown as { process: { platform: string; arch: string } };
    const load = (nodeModule('module') as ModuleLoader).createRequire((import.meta as { url: string }).url);
    return (binding ??= load(`../prebuilds/${process.platform}-${process.arch}/ndkit.node`));
  } catch {
    // Not Node, or no binary for this platform: the caller stays on JavaScript.
    return undefined;
  }
}
