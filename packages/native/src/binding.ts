import { nodeModule } from '@ndkit/core-checks';
import type { TypedArray } from '@ndkit/types';

/** The add-on's own functions. Plans are packed as `pack.ts` does it. */
export interface Binding {
  copy(plan: Float64Array, target: TypedArray, source: TypedArray): void;
  pick(plan: Float64Array, target: TypedArray, source: TypedArray, entries: TypedArray): number;
  /** These two give 0 if they have no loop for the work, and otherwise 1. */
  elementwise(fields: Float64Array, ...lines: TypedArray[]): number;
  reduce(fields: Float64Array, result: Int32Array, source: TypedArray): number;
  countTrue(mask: Uint8Array): number;
  adviseHugePages(memory: Uint8Array): void;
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
