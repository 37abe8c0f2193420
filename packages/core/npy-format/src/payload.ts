import { viewMemory } from '@ndkit/core-allocate';
import { checkPlainLength, isHostBigEndian } from '@ndkit/core-checks';
import { numberBytesOf } from '@ndkit/core-dtypes';
import type { Collection } from '@ndkit/types';
import { swapBytes } from './bytes.js';
import type { Header } from './header.js';

function decodeText(codes: Uint8Array | Uint32Array, width: number, count: number): string[] {
  return Array.from({ length: checkPlainLength(count) }, (_, i) => {
    // NumPy pads each string with zeros.
    let end = (i + 1) * width;
    while (end > i * width && codes[end - 1] === 0) end--;
    let text = '';
    for (let at = i * width; at < end; at++) text += String.fromCodePoint(codes[at]);
    return text;
  });
}

/** The `count` elements in some bytes of a payload. They view those bytes, unless alignment or byte order forces a copy. */
export function decodePayload({ dtype, text, isBigEndian }: Header, bytes: Uint8Array, count: number): Collection {
  const width = text?.unit ?? numberBytesOf(dtype);
  const swaps = width > 1 && isBigEndian !== isHostBigEndian();
  if (swaps || bytes.byteOffset % width !== 0) bytes = bytes.slice();
  if (swaps) swapBytes(bytes, width);
  const { buffer, byteOffset } = bytes;
  if (!text) return viewMemory(dtype, buffer, byteOffset, count);
  return decodeText(width === 1 ? bytes : new Uint32Array(buffer, byteOffset, count * text.width), text.width, count);
}
