import type { Plan, Store } from '@ndkit/core-plan';

/** Index-array entries, or a mask, and how they move a plan through the data. */
export interface Picks {
  /** Indices in `[-size, size)`, or one byte for each of `size` places if a mask. */
  readonly entries: Int32Array | Float64Array | Uint8Array;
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

/** Kernels that take over from JavaScript for large operations on typed memory. */
export interface Accelerator {
  /** The fewest elements that repay a call. */
  readonly minElements: number;
  copy(plan: Plan, target: Store, source: Store): void;
  /** Returns false if it meets an index that is out of bounds. */
  pick(plan: Plan, picks: Picks, target: Store, source: Store): boolean;
  countTrue(mask: Uint8Array): number;
  /** Readies fresh memory for being written from end to end. */
  prepare(memory: Uint8Array): void;
}

/** Zeroing less than this costs less than asking Node not to. */
const LEAST_UNFILLED_BYTES = 2 ** 14;

/** A Buffer can be no longer in Node 20, though an ArrayBuffer can. */
const MOST_UNFILLED_BYTES = 2 ** 32;

let current: Accelerator | undefined;

export function setAccelerator(accelerator: Accelerator | undefined): void {
  current = accelerator;
}

/** The accelerator, if one is set and `count` elements are enough for it. */
export function acceleratorFor(count: number): Accelerator | undefined {
  return current !== undefined && count >= current.minElements ? current : undefined;
}

/** Memory for `count` elements that the caller will overwrite, every one, before anything can read them. */
export function allocateUnfilled(count: number, bytes: number): ArrayBuffer {
  const { Buffer } = globalThis as { Buffer?: { allocUnsafeSlow(size: number): Uint8Array<ArrayBuffer> } };
  if (count * bytes < LEAST_UNFILLED_BYTES || count * bytes > MOST_UNFILLED_BYTES || !Buffer)
    return new ArrayBuffer(count * bytes);
  // This is not from Node's pool: the result owns its whole ArrayBuffer, and can be transferred.
  const memory = Buffer.allocUnsafeSlow(count * bytes);
  current?.prepare(memory);
  return memory.buffer;
}
