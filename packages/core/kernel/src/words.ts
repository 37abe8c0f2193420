import { isHostBigEndian } from '@ndkit/core-runtime';

/** Where the low and high halves of a 64-bit integer are among its two words. Loops copy these: imports are slow to read. */
export const HALVES = isHostBigEndian() ? [1, 0] : [0, 1];

/** Bytes as words, if they start with a word and are fewer than 2^31. `steps` joins by `|` all else that has to be whole words. */
export function fourToAWord(bytes: unknown, steps: number): Int32Array | undefined {
  const { buffer, byteOffset, length } = bytes as Uint8Array;
  return (steps | byteOffset) & 3 || length >= 2 ** 31 ? undefined : new Int32Array(buffer, byteOffset, length >> 2);
}
