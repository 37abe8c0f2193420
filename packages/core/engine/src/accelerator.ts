import type { Plan, Store } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';

/** Index-array entries, or a mask, and how they move a plan through the data. */
export interface Picks {
  /** Indices in `[-size, size)`, or one byte for each of `size` places if a mask. */
  readonly entries: Int32Array | BigInt64Array | Float64Array | Uint8Array;
  /** How many places are picked. */
  readonly count: number;
  readonly size: number;
  /** The distance between neighbouring places on the picked side. */
  readonly stride: number;
  /** The distance between consecutive picks on the other side. */
  readonly step: number;
  /** Whether the picked side is the target. */
  readonly isScatter: boolean;
  /** Whether each pick moves a row along the plan's axis 0. If not, that axis is looped over outside the picks. */
  readonly hasRow: boolean;
}

/** Elements of a store, one `step` apart. */
export interface Line {
  readonly store: Store;
  readonly offset: number;
  readonly step: number;
}

/** Runs an operation on `count` elements. The first line is the result's, and its step is 1. */
export type LineLoop = (count: number, lines: readonly Line[]) => void;

/** The elementwise operations and the reductions that accelerators may have, in the order of their numbers. */
export const OPERATIONS = [
  'equal',
  'notEqual',
  'less',
  'lessEqual',
  'isfinite',
  'and',
  'or',
  'xor',
  'select',
  'rescale',
];
export const REDUCTIONS = ['argmax', 'argmin', 'count'] as const;

export type Reduction = (typeof REDUCTIONS)[number];

/** `columns` lines of `length` elements, each `jump` past the last. Each reduces to one number. */
export interface Lines extends Line {
  readonly length: number;
  readonly columns: number;
  readonly jump: number;
}

/** Kernels that take over from JavaScript for large operations on typed memory. Each may decline, with `undefined`. */
export interface Accelerator {
  /** The fewest elements that repay a call. */
  readonly minElements: number;
  copy(plan: Plan, target: Store, source: Store): true | undefined;
  /** Returns false if it meets an index that is out of bounds. */
  pick(plan: Plan, picks: Picks, target: Store, source: Store): boolean | undefined;
  /** The loop for an operation, given the dtypes of its result and operands. It is given steps of 0 and 1 only. */
  elementwise?(name: string, dtypes: readonly DType[]): LineLoop | undefined;
  reduce?(reduction: Reduction, lines: Lines, result: Int32Array, at: number): true | undefined;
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
