import { createPlainArray } from '@ndkit/core-allocate';
import { viewMemory } from '@ndkit/core-create';
import { numberBytesOf, sizeOf } from '@ndkit/core-dtypes';
import { isHostBigEndian } from '@ndkit/core-runtime';
import type { Collection, DType } from '@ndkit/types';
import { swapBytes } from './bytes.js';

/** About what a string takes on the heap, with its place in an array, besides its characters. */
const STRING_BYTES = 24;

function decodeText(codes: Uint8Array | Uint32Array, width: number, count: number): unknown[] {
  const strings = createPlainArray(count, width > 1 ? STRING_BYTES + width : undefined);
  for (let i = 0; i < count; i++) {
    // NumPy pads each string with zeros.
    let end = (i + 1) * width;
    while (end > i * width && codes[end - 1] === 0) end--;
    let text = '';
    for (let at = i * width; at < end; at++) text += String.fromCodePoint(codes[at]);
    strings[i] = text;
  }
  return strings;
}

/** What says how a payload's bytes stand for elements. */
export interface Encoding {
  /** `generic` for text. */
  readonly dtype: DType;
  /** For text: the bytes in a character, which are 1 for Latin-1 and 4 for UTF-32, and the characters in an element. */
  readonly text?: { readonly unit: 1 | 4; readonly width: number };
  readonly isBigEndian: boolean;
}

/** The bytes in an element, or 0 if that varies. */
export const elementBytesOf = ({ dtype, text }: Encoding): number => (text ? text.unit * text.width : sizeOf(dtype));

const numberWidth = ({ dtype, text }: Encoding): number => text?.unit ?? numberBytesOf(dtype);

/** It is asked once, for asking takes as long as decoding a small chunk. */
let hostIsBigEndian: boolean | undefined;

const isForeign = (encoding: Encoding): boolean =>
  numberWidth(encoding) > 1 && encoding.isBigEndian !== (hostIsBigEndian ??= isHostBigEndian());

/** Whether a payload's bytes are those of its elements in memory. */
export const isVerbatim = (encoding: Encoding): boolean => !encoding.text && !isForeign(encoding);

/** Changes bytes, in place, from the file's order to the host's or back. */
export function swapIfForeign(encoding: Encoding, bytes: Uint8Array): void {
  if (isForeign(encoding)) swapBytes(bytes, numberWidth(encoding));
}

/**
 * The `count` elements in some bytes of a payload. They view those bytes, unless alignment or byte order forces a copy.
 * Bytes that are the caller's own are swapped in place.
 */
export function decodePayload(encoding: Encoding, bytes: Uint8Array, count: number, isOwn = false): Collection {
  const { dtype, text } = encoding;
  const width = numberWidth(encoding);
  if ((!isOwn && isForeign(encoding)) || bytes.byteOffset % width !== 0) bytes = bytes.slice();
  swapIfForeign(encoding, bytes);
  const { buffer, byteOffset } = bytes;
  if (!text) return viewMemory(dtype, buffer, byteOffset, count);
  return decodeText(width === 1 ? bytes : new Uint32Array(buffer, byteOffset, count * text.width), text.width, count);
}
