import { allocateBare, bufferViewOf, indexDTypeFor } from '@ndkit/core-buffers';
import { acceleratorFor } from '@ndkit/core-engine';
import { LOOPS_32, LOOPS_64, type Offsets } from './generated/offsets.js';

export function countTrue(mask: Uint8Array): number {
  const accelerator = acceleratorFor(mask.length);
  if (accelerator) return accelerator.countTrue(mask);
  const words =
    mask.byteOffset % 4 === 0 ? new Int32Array(mask.buffer, mask.byteOffset, Math.floor(mask.length / 4)) : [];
  let count = 0;
  for (let i = 0; i < words.length; i++) {
    // This sets the top bit of each byte that is not 0, and the product adds the four bits up.
    const flags = (((words[i] & 0x7f7f7f7f) + 0x7f7f7f7f) | words[i]) & 0x80808080;
    count += Math.imul(flags >>> 7, 0x01010101) >>> 24;
  }
  for (let i = 4 * words.length; i < mask.length; i++) count += (mask[i] + 255) >> 8;
  return count;
}

/** The positions of a mask's true entries. */
export function listTrue(mask: Uint8Array): Offsets {
  const listers = mask.length < 2 ** 31 ? LOOPS_32 : LOOPS_64;
  const count = countTrue(mask);
  const positions = bufferViewOf(allocateBare(indexDTypeFor(mask.length), [count])).numbers as Offsets;
  // The loop writes one entry ahead, which a typed array ignores but is slow to. So it stops at the last true entry.
  let end = count && mask.length;
  while (mask[end - 1] === 0) end--;
  listers.listTrue(mask, 0, end, 0, 1, positions, 0);
  return positions;
}
