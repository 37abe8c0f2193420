import { acceleratorFor } from '@ndkit/core-engine';
import { own } from './ownership.js';
import { LEAST_UNFILLED_BYTES, MOST_UNFILLED_BYTES } from './thresholds.js';

const tooLarge = (count: number): RangeError =>
  new RangeError(`An array of ${count} elements is too large to allocate.`);

/** Gives released memory of just this size, if there is any. */
export type Reuse = (size: number, overwritesAll: boolean) => ArrayBuffer | undefined;

let reuse: Reuse | undefined;

export function setReuse(source: Reuse): void {
  reuse = source;
}

/** Memory for `count` elements: zeros or, for a caller that `overwritesAll` before anything can read them, stale bytes. */
export function allocateMemory(count: number, bytes: number, overwritesAll: boolean): ArrayBuffer {
  return own(reuse?.(count * bytes, overwritesAll) ?? freshMemory(count, count * bytes, overwritesAll));
}

interface NodeGlobals {
  Buffer?: { allocUnsafeSlow(size: number): Uint8Array<ArrayBuffer> };
}

function freshMemory(count: number, size: number, overwritesAll: boolean): ArrayBuffer {
  try {
    const mayBeUnfilled = overwritesAll && size >= LEAST_UNFILLED_BYTES && size <= MOST_UNFILLED_BYTES;
    // This is not from Node's pool: the result owns its whole ArrayBuffer, and can be transferred.
    const memory = mayBeUnfilled && (globalThis as NodeGlobals).Buffer?.allocUnsafeSlow(size);
    if (!memory) return new ArrayBuffer(size);
    acceleratorFor(count)?.prepare?.(memory);
    // Cold memory always starts with a zero of any dtype. A fill chooses its method by that.
    return memory.fill(0, 0, 8).buffer;
  } catch {
    throw tooLarge(count);
  }
}

/** A typed array of zeros, which no scope releases. A short one stays on the heap, where it is ten times cheaper than one with its own buffer. */
export function allocateTyped<Typed>(Class: new (length: number) => Typed, length: number): Typed {
  try {
    return new Class(length);
  } catch {
    throw tooLarge(length);
  }
}

/** A typed array of some items. */
export function typedCopy<Item, Typed extends { set(items: ArrayLike<Item>): void }>(
  Class: new (length: number) => Typed,
  items: ArrayLike<Item>,
): Typed {
  const copy = allocateTyped(Class, items.length);
  copy.set(items);
  return copy;
}

/** A typed array of what `valueAt` gives for each index. */
export function tabulate<Typed extends Record<number, number | bigint>>(
  Class: new (length: number) => Typed,
  length: number,
  valueAt: (index: number) => Typed[number],
): Typed {
  const values = allocateTyped(Class, length);
  for (let i = 0; i < length; i++) values[i] = valueAt(i);
  return values;
}
