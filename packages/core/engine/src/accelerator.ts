import type { DType } from '@ndkit/types';
import type { OperationName } from './operations.js';
import type { ReductionName } from './reductions.js';
import type { Block, BufferView, Columns, Picks, Places, Plan, Run, Strided } from './work.js';

export interface RunLoop {
  /** Runs an operation on `count` elements. The first run is the result's, and its step is 1. */
  (count: number, runs: readonly Run[]): void;
  /** Runs it on a result and operands of one shape, with any strides, and casts the operands to `dtypes` on the way. */
  readonly inRows?: (
    layouts: readonly Strided[],
    views: readonly BufferView[],
    dtypes: readonly DType[],
  ) => true | undefined;
  /** Room for a result that is then to be rearranged, where its kernels reach it without a copy. It serves one call at a time. */
  readonly lend?: (views: readonly BufferView[], byteLength: number) => Uint8Array | undefined;
}

/**
 * Reduces each column of the operands' blocks to an element of `result`, from `at` on. It works along one column after
 * another, or across many side by side. It may decline unless the first block's stride that way is 1, and the other's 0 or 1,
 * or they are within the accelerator's `longestStep`.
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
  /** Whether it works on copies of the data, in a memory of its own. */
  readonly copiesIn?: boolean;
  /** The longest step, either way, at which its reductions take elements. Default: only steps of 0 and 1. */
  readonly longestStep?: number;
  /** The one size of element in which its `argmax` and `argmin` go across columns. Default: any. */
  readonly seekingBytes?: number;
  copy(plan: Plan, target: BufferView, source: BufferView): true | undefined;
  /** Whether it is faster to transpose a plan's source into a temporary, and to copy that to the target. */
  transposesApart(plan: Plan, bytes: number, target: Strided, source: Strided): boolean;
  /** Returns false if it meets an index that is out of bounds. */
  pick(plan: Plan, picks: Picks, target: BufferView, source: BufferView): boolean | undefined;
  /** The loop for an operation, given the dtypes of its result and operands. It is given steps of 0 and 1 only. */
  elementwise(name: OperationName, dtypes: readonly DType[]): RunLoop | undefined;
  /** The loop for a reduction, given the dtypes of its result and operands. */
  reduction(name: ReductionName, dtypes: readonly DType[]): BlockLoop | undefined;
  /** Writes the indices that sort each column, or the sorted elements, to the start of `result`. */
  sort?(columns: Columns, result: BufferView): true | undefined;
  /** As `sort` for indices, but writes only the first `kept` of each column, which are not all of them. */
  select?(columns: Columns, result: BufferView, kept: number): true | undefined;
  /** Sorts each column of `length` rows by `count`, in place. It is not stable, so it declines a NaN or a -0, with nothing changed. */
  sortSideBySide?(view: BufferView, length: number, count: number): true | undefined;
  /** Sorts pairs of a signed key and an index, stably. `start` and `end` count words. */
  sortPairs?(pairs: Int32Array, start: number, end: number): true | undefined;
  /** Adds the offset of each index in `source` to `target`, which is `int32`. Returns false at one that is out of bounds. */
  addOffsets?(plan: Plan, places: Places, target: BufferView, source: BufferView): boolean | undefined;
  countTrue(mask: Uint8Array): number;
  /** Writes the positions of a mask's true entries, of which there are as many as `positions` holds. */
  listTrue(mask: Uint8Array, positions: Int32Array): void;
  /** Readies fresh memory for being written from end to end. */
  prepare?(memory: Uint8Array): void;
}

/** The narrowest vectors of any accelerator, and the most planes that they interleave in one pass. */
export const VECTOR_BYTES = 16;
export const MOST_INTERLEAVED = 4;

let current: Accelerator | undefined;

export function setAccelerator(accelerator: Accelerator | undefined): void {
  current = accelerator;
}

/** The accelerator, if one is set and `count` elements are enough for it. */
export function acceleratorFor(count: number): Accelerator | undefined {
  return current && count >= current.minElements ? current : undefined;
}
