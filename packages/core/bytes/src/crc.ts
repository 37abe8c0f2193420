// Cyclic redundancy checks. A remainder is a polynomial, with its lowest power in the highest bit.
import { nodeModule } from '@ndkit/core-runtime';

const ZIP = 0xedb88320;
const CASTAGNOLI = 0x82f63b78;
const ONE = 0x80000000;

/** zlib takes a 32-bit length. */
const MOST_SUMMED = 2 ** 30;

let tables: Map<number, Int32Array> | undefined;
let zlib: { crc32?(bytes: Uint8Array, start: number): number } | undefined;

const timesX = (remainder: number, polynomial: number): number => (remainder >>> 1) ^ (remainder & 1 ? polynomial : 0);

function crcByTable(polynomial: number, bytes: Uint8Array, before: number): number {
  const table =
    (tables ??= new Map()).get(polynomial) ??
    new Int32Array(256).map((_, entry) => {
      for (let bit = 0; bit < 8; bit++) entry = timesX(entry, polynomial);
      return entry;
    });
  tables.set(polynomial, table);
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Zarr's checksum. */
export const crc32c = (bytes: Uint8Array): number => crcByTable(CASTAGNOLI, bytes, 0);

/** Zip's checksum of `bytes`, carrying on from that of the bytes `before`. */
export function crc32(bytes: Uint8Array, before = 0): number {
  if (bytes.length > MOST_SUMMED) {
    return crc32(bytes.subarray(MOST_SUMMED), crc32(bytes.subarray(0, MOST_SUMMED), before));
  }
  // Node's uses vector instructions, and is many times faster. It restarts when given no bytes.
  if ((zlib ??= nodeModule('zlib'))?.crc32 && bytes.length > 0) return zlib.crc32(bytes, before);
  return crcByTable(ZIP, bytes, before);
}

function multiply(a: number, b: number): number {
  let product = 0;
  for (let bit = ONE; bit !== 0; bit >>>= 1, b = timesX(b, ZIP)) if (a & bit) product ^= b;
  return product;
}

/** The `crc32` of two runs of bytes, one after the other, from that of each and the length of the second. */
export function joinCrc32(first: number, second: number, length: number): number {
  // Each byte that follows multiplies the first remainder by x^8.
  for (let power = ONE >>> 8; length > 0; length = Math.floor(length / 2), power = multiply(power, power)) {
    if (length % 2 === 1) first = multiply(first, power);
  }
  return (first ^ second) >>> 0;
}
