import { allocateTyped } from '@ndkit/core-allocate';

const FIRST_CODE = 35;
const BASE = 88;

/** This puts the prefix of vector instructions, 0xfd, among the bytes that take one character. */
const ROTATION = 3;

/**
 * Reads bytes from ASCII. Each is a digit in base 88, after one of two more characters if it is too large for that.
 * A byte always looks the same, so this compresses far better than base64, which hides repeats.
 */
export function decodeBytes(text: string): Uint8Array {
  const bytes = allocateTyped(Uint8Array, text.length);
  let count = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - FIRST_CODE;
    if (digit >= BASE) bytes[count] = (digit - BASE + 1) * BASE;
    else bytes[count++] += digit - ROTATION;
  }
  return bytes.subarray(0, count);
}
