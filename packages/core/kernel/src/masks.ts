import { allocateBare, indexDTypeFor } from '@ndkit/core-buffers';
import { acceleratorFor } from '@ndkit/core-engine';
import type { Layout } from '@ndkit/core-layout';
import { LOOPS_32, LOOPS_64, type Offsets } from './generated/offsets.js';
import { LEAST_IN_WORDS } from './elementwise-thresholds.js';

/** 1 or 0, with no branch: a byte that is not 0 carries into the ninth bit. */
export const truthOfByte = (byte: number): number => (byte + 255) >> 8;

/** The same for each of the four bytes of a word. */
export const truthsOfWord = (word: number): number => ((((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) >> 7) & 0x01010101;

export function countTrue(mask: Uint8Array): number {
  const accelerator = acceleratorFor(mask.length);
  if (accelerator) return accelerator.countTrue(mask);
  const { length } = mask;
  let count = 0;
  let i = 0;
  if (length >= LEAST_IN_WORDS) {
    // A `DataView` reads words wherever they start, and the product adds their four bytes up.
    const words = new DataView(mask.buffer, mask.byteOffset);
    const truthsAt = (at: number): number => truthsOfWord(words.getInt32(at, true));
    for (; i < length - 15; i += 16) {
      count += Math.imul(truthsAt(i) + truthsAt(i + 4) + truthsAt(i + 8) + truthsAt(i + 12), 0x01010101) >>> 24;
    }
  }
  for (; i < length; i++) count += truthOfByte(mask[i]);
  return count;
}

/** The positions of a mask's true entries, as a bare vector. */
export function listTrue(mask: Uint8Array, count = countTrue(mask)): Layout {
  const listers = mask.length < 2 ** 31 ? LOOPS_32 : LOOPS_64;
  const listed = allocateBare(indexDTypeFor(mask.length), [count]);
  const positions = listed.data as Offsets;
  const accelerator = listers === LOOPS_32 && count > 0 && acceleratorFor(mask.length);
  if (accelerator) {
    accelerator.listTrue(mask, positions as Int32Array);
    return listed;
  }
  // The loop writes one entry ahead, which a typed array ignores but is slow to. So it stops at the last true entry.
  let end = count && mask.length;
  while (mask[end - 1] === 0) end--;
  listers.listTrue(mask, 0, end, 0, 1, positions, 0);
  return listed;
}

/** The index of the first of `length` entries whose truth, as 0 or 1, is `sought`. It is -1 if there is none. */
export function findTruth(
  bytes: Record<number, number>,
  sought: number,
  start: number,
  step: number,
  length: number,
): number {
  for (let i = 0; i < length; i++) if (truthOfByte(bytes[start + i * step]) === sought) return i;
  return -1;
}
