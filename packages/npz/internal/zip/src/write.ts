import { allocateTyped } from '@ndkit/core-allocate';
import { crc32 } from '@ndkit/core-bytes';
import { deflateSync } from 'fflate';
import {
  ALIGNMENT,
  DATE,
  DEFLATED,
  DIRECTORY_ENTRY,
  END_OF_DIRECTORY,
  FILE_MODE,
  LOCAL_HEADER,
  MADE_ON_UNIX,
  MOST_IN_16_BITS,
  PADDING_TAG,
  SEE_ZIP64,
  STORED,
  UTF8_NAME,
  VERSION,
} from './format.js';

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** Headers are listed here as little-endian 16-bit words. */
const toBytes = (words: number[]): number[] => words.flatMap((word) => [word & 255, word >>> 8]);
const toWords = (value: number): number[] => [value & 0xffff, value >>> 16];

const tooLarge = (): RangeError =>
  new RangeError('An archive holds less than 4 GiB, and has fewer than 65,535 arrays and bytes in a name.');

/** Throws if members of at least these sizes cannot fit, so that a caller can stop before it makes them. */
export function checkSizes(sizes: readonly number[], compress: boolean): void {
  const bytes = sizes.reduce((total, size) => (compress ? Math.max(total, size) : total + size), 0);
  if (sizes.length > MOST_IN_16_BITS || bytes >= SEE_ZIP64) throw tooLarge();
}

/** Writes a zip archive without the 64-bit extension. */
export function writeZip(
  members: readonly (readonly [name: string, bytes: Uint8Array])[],
  compress: boolean,
): Uint8Array<ArrayBuffer> {
  const pieces: ArrayLike<number>[] = [];
  const directory: ArrayLike<number>[] = [];
  let length = 0;
  const append = (piece: ArrayLike<number>): void => {
    pieces.push(piece);
    length += piece.length;
  };
  checkSizes(
    members.map(([, bytes]) => bytes.length),
    compress,
  );

  for (const [text, bytes] of members) {
    const name = new TextEncoder().encode(text);
    if (name.length > MOST_IN_16_BITS) throw tooLarge();
    const packed = compress ? deflateSync(bytes) : bytes;
    const fields = [
      VERSION,
      UTF8_NAME,
      compress ? DEFLATED : STORED,
      0,
      DATE,
      ...[crc32(bytes), packed.length, bytes.length].flatMap(toWords),
      name.length,
    ];
    const padding = ALIGNMENT - ((length + 34 + name.length) % ALIGNMENT);
    directory.push(
      toBytes([...toWords(DIRECTORY_ENTRY), MADE_ON_UNIX, ...fields, 0, 0, 0, 0, 0, FILE_MODE, ...toWords(length)]),
      name,
    );
    [
      toBytes([...toWords(LOCAL_HEADER), ...fields, 4 + padding]),
      name,
      toBytes([PADDING_TAG, padding]),
      new Uint8Array(padding),
      packed,
    ].forEach(append);
  }
  const start = length;
  directory.forEach(append);
  append(
    toBytes([
      ...toWords(END_OF_DIRECTORY),
      0,
      0,
      members.length,
      members.length,
      ...toWords(length - start),
      ...toWords(start),
      0,
    ]),
  );
  if (length >= SEE_ZIP64) throw tooLarge();

  const zip = allocateTyped(Uint8Array, length);
  let at = 0;
  for (const piece of pieces) {
    zip.set(piece, at);
    at += piece.length;
  }
  return zip;
}
