import type { DType } from '@ndkit/types';
import type { OperationName } from './operations.js';
import type { ReductionName } from './reductions.js';
import type { Block, BufferView, Columns, Picks, Plan, Run } from './work.js';

/** Runs an operation on `count` elements. The first run is the result's, and its step is 1. */
export type RunLoop = (count: number, runs: readonly Run[]) => void;

/**
 * Reduces each column of the operands' blocks to an element of `result`, from `at` on. It works along one column after
 * another, or across many side by side. It declines unless the first block's stride that way is 1, and the other's 0 or 1.
 */
export type BlockLoop = (
  blocks: readonly Block[],
  isAcross: boolean,
  result: BufferView,
  at: number,
) => true | undefined;

/** Kernels that take over from JavaScript for large work on typed memory. Each declines what it does not know, with `undefined`. */
export interface Accelerator {
  /** The fewest elements that repay a call. */
  readonly minElements: number;
  copy(plan: Plan, target: BufferView, source: BufferView): true | undefined;
  /** Returns false if it meets an index that is out of bounds. */
  pick(plan: Plan, picks: Picks, target: BufferView, source: BufferView): boolean | undefined;
  /** The loop for an operation, given the dtypes of its result and operands. It is given steps of 0 and 1 only. */
  elementwise(name: OperationName, dtypes: readonly DType[]): RunLoop | undefined;
  /** The loop for a reduction, given the dtypes of its result and operands. */
  reduction(name: ReductionName, dtypes: readonly DType[]): BlockLoop | undefined;
  /** Writes the indices that sort each column, or the sorted elements, to the start of `result`. */
  sort?(columns: Columns, result: BufferView): true | undefined;
  countTrue(mask: Uint8Array): number;
  /** Readies fresh memory for being written from end to end. */
  prepare?(memory: Uint8Array): void;
}

let current: Accelerator | undefined;

export function setAccelerator(accelerator: Accelerator | undefined): void {
  current = accelerator;
}

/** The accelerator, if one is set and `count` elements are enough for it. */
export function acceleratorFor(count: number): Accelerator | undefined {
  return current !== undefined && count >= current.minElements ? current : undefined;
}
