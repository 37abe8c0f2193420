import { nodeModule } from '@ndkit/core-checks';

export const LOCAL_HEADER = 0x04034b50;
export const DIRECTORY_ENTRY = 0x02014b50;
export const END_OF_DIRECTORY = 0x06054b50;

/** A 32-bit field with this value has its real one in the 64-bit extension. */
export const SEE_ZIP64 = 0xffffffff;

export const STORED = 0;
export const DEFLATED = 8;

let crcTable: Int32Array | undefined;
let zlib: { crc32?(bytes: Uint8Array, start: number): number } | undefined;

/** zlib takes a 32-bit length. */
const MOST_SUMMED = 2 ** 30;

/** The checksum of `bytes`, carrying on from that of the bytes `before`. */
export function crc32(bytes: Uint8Array, before = 0): number {
  if (bytes.length > MOST_SUMMED) {
    return crc32(bytes.subarray(MOST_SUMMED), crc32(bytes.subarray(0, MOST_SUMMED), before));
  }
  // Node's uses vector instructions, and is many times faster. It restarts when given no bytes.
  if ((zlib ??= nodeModule('zlib'))?.crc32 && bytes.length > 0) return zlib.crc32(bytes, before);
  const table = (crcTable ??= new Int32Array(256).map((_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  }));
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export function damaged(detail: string): Error {
  return new Error(`The .npz file is cut short or damaged: ${detail}.`);
}
