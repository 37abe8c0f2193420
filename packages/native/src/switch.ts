import { expectChoice, expectSize, readOptions } from '@ndkit/core-checks';
import { type Accelerator, acceleratorFor, setAccelerator } from '@ndkit/core-engine';
import { createAccelerator } from './accelerator.js';
import { loadBinding } from './binding.js';
import { createTuning } from './pack.js';

/** A set of vector instructions. `portable` is whatever the compiler assumes of every processor of its kind. */
export type Instructions = 'portable' | 'avx2' | 'avx512';

/** Options of `enable`. */
export interface NativeOptions {
  /** The fewest elements for which the add-on takes over from JavaScript. Default: 256. */
  minElements?: number;
  /** The newest instructions that it may use, if the processor has them. Default: `'avx512'`. */
  instructions?: Instructions;
  /**
   * A copy that reads and writes this many bytes together writes past the cache. Default: the size of the largest cache
   * with `'avx2'`, where that is measured to pay, and otherwise never.
   */
  minStreamedBytes?: number;
}

const INSTRUCTIONS: readonly Instructions[] = ['portable', 'avx2', 'avx512'];
const DEFAULT_MIN_ELEMENTS = 256;

let inUse: Instructions | undefined;
let accelerator: Accelerator | undefined;

/**
 * Switches large operations in this thread to the add-on, and returns whether it loaded. If it did not, everything
 * keeps running on JavaScript. Results are the same either way, but for the payloads of NaNs and the last bits of float sums.
 */
export function enable(options?: NativeOptions): boolean {
  const given = readOptions(options, 'minElements', 'instructions', 'minStreamedBytes');
  const {
    minElements = DEFAULT_MIN_ELEMENTS,
    instructions: newest = 'avx512',
    minStreamedBytes: streamedBytes,
  } = given;
  expectSize(minElements, 'minElements');
  expectChoice(newest, 'instructions', INSTRUCTIONS);
  const allowed = INSTRUCTIONS.indexOf(newest);
  if (streamedBytes !== undefined) expectSize(streamedBytes, 'minStreamedBytes');
  const binding = loadBinding();
  if (!binding) return false;
  const vectors = Math.min(allowed, binding.bestVectors);
  inUse = INSTRUCTIONS[vectors];
  const minStreamedBytes = streamedBytes ?? ((inUse === 'avx2' && binding.cacheBytes) || Infinity);
  setAccelerator(
    (accelerator = createAccelerator(binding, createTuning(binding, vectors, minStreamedBytes, minElements))),
  );
  return true;
}

/** Switches back to JavaScript. */
export function disable(): void {
  setAccelerator(undefined);
}

/** Returns the instructions that the add-on is using, or `undefined` if it is not enabled. */
export function instructions(): Instructions | undefined {
  return acceleratorFor(Infinity) === accelerator ? inUse : undefined;
}
