import { acceleratorFor } from './accelerator.js';

/** Zeroing less than this costs less than asking Node not to. */
const LEAST_UNFILLED_BYTES = 2 ** 14;

/** A Buffer can be no longer in Node 20, though an ArrayBuffer can. */
const MOST_UNFILLED_BYTES = 2 ** 32;

/** Memory for `count` elements: zeros or, for a caller that `overwritesAll` before anything can read them, stale bytes. */
export function allocateMemory(count: number, bytes: number, overwritesAll: boolean): ArrayBuffer {
  const { Buffer } = globalThis as { Buffer?: { allocUnsafeSlow(size: number): Uint8Array<ArrayBuffer> } };
  const size = count * bytes;
  try {
    if (!overwritesAll || size < LEAST_UNFILLED_BYTES || size > MOST_UNFILLED_BYTES || !Buffer) {
      return new ArrayBuffer(size);
    }
    // This is not from Node's pool: the result owns its whole ArrayBuffer, and can be transferred.
    const memory = Buffer.allocUnsafeSlow(size);
    acceleratorFor(count)?.prepare?.(memory);
    return memory.buffer;
  } catch {
    throw new RangeError(`An array of ${count} elements is too large to allocate.`);
  }
}
