import { expectOptions, expectSize, readChoice, readOption } from '@ndkit/core-checks';
import { type Accelerator, acceleratorFor, type Line, OPERATIONS, setAccelerator } from '@ndkit/core-kernel';
import { type Binding, loadBinding } from './binding.js';
import { pack, packElementwise, packReduction, type Tuning } from './pack.js';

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
const LEAST_HUGE_BYTES = 4 * 2 ** 20;

let inUse: Instructions | undefined;
let accelerator: Accelerator | undefined;

function createAccelerator(binding: Binding, minElements: number, tuning: Tuning): Accelerator {
  return {
    minElements,
    copy(plan, target, source) {
      binding.copy(pack(tuning, plan, target, source), target.words, source.words);
      return true;
    },
    pick: (plan, picks, target, source) =>
      binding.pick(pack(tuning, plan, target, source, picks), target.words, source.words, picks.entries) === 1,
    elementwise(name, dtypes) {
      const operation = OPERATIONS.indexOf(name);
      if (operation < 0 || dtypes.includes('generic')) return undefined;
      const run = (count: number, lines: readonly Line[]): number =>
        binding.elementwise(
          packElementwise(tuning, operation, dtypes, count, lines),
          ...lines.map(({ store }) => store.words),
        );
      return run(0, []) === 1 ? run : undefined;
    },
    reduce: (reduction, lines, result, at) =>
      binding.reduce(packReduction(tuning, reduction, lines, at), result, lines.store.words) === 1 || undefined,
    countTrue: (mask) => binding.countTrue(mask),
    prepare: (memory) => memory.length >= LEAST_HUGE_BYTES && binding.adviseHugePages(memory),
  };
}

/**
 * Switches large operations in this thread to the add-on, and returns whether it loaded. If it did not, everything
 * keeps running on JavaScript. Results are the same either way, except that JavaScript may change the payload of a NaN.
 */
export function enable(options?: NativeOptions): boolean {
  expectOptions(options, ['minElements', 'instructions', 'minStreamedBytes']);
  const minElements = readOption(options, 'minElements', DEFAULT_MIN_ELEMENTS);
  expectSize(minElements, 'minElements');
  const allowed = INSTRUCTIONS.indexOf(readChoice(options, 'instructions', INSTRUCTIONS, 'avx512'));
  const streamedBytes = readOption(options, 'minStreamedBytes');
  if (streamedBytes !== undefined) expectSize(streamedBytes, 'minStreamedBytes');
  const binding = loadBinding();
  if (!binding) return false;
  const vectors = Math.min(allowed, binding.bestVectors);
  inUse = INSTRUCTIONS[vectors];
  const minStreamedBytes = streamedBytes ?? ((inUse === 'avx2' && binding.cacheBytes) || Infinity);
  setAccelerator((accelerator = createAccelerator(binding, minElements, { vectors, minStreamedBytes })));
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
