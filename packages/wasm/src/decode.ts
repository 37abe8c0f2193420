import { allocateTyped } from '@ndkit/core-allocate';

const FIRST_CODE = 35;
const BASE = 88;

/** Bytes are counted down from this one. So small ones take one character, and so does the prefix of vector instructions, 0xfd. */
const FIRST_BYTE = 82;

/**
 * Reads bytes from ASCII. Each is a digit in base 88, after one of two more characters if it is too large for that.
 * A byte always looks the same, so this compresses far better than base64, which hides repeats.
 */
export function decodeBytes(text: string): Uint8Array {
  const bytes = allocateTyped(Uint8Array, text.length);
  let count = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - FIRST_CODE;
    if (digit >= BASE) bytes[count] = (BASE - 1 - digit) * BASE;
    else bytes[count++] += FIRST_BYTE - digit;
  }
  return bytes.subarray(0, count);
}

/** Reads the kernels' names, of which each stem is written once: `add_int8_uint8 keep` is `add_int8`, `add_uint8` and `keep`. */
export const decodeNames = (text: string): string[] =>
  text.split(' ').flatMap((word) => {
    const [stem, ...types] = word.split('_');
    return types.length > 0 ? types.map((type) => `${stem}_${type}`) : stem;
  });
