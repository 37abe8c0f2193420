import { expect, isArrayBuffer } from '@ndkit/core-checks';

/** The bytes of a file. */
export type Bytes = Uint8Array | ArrayBufferLike;

/** A plain Uint8Array over the same memory. */
export function readBytes(bytes: unknown): Uint8Array {
  if (isArrayBuffer(bytes)) return new Uint8Array(bytes);
  expect(ArrayBuffer.isView(bytes), 'the file', 'a Uint8Array, a Buffer or an ArrayBuffer', bytes);
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Reverses the bytes of each number of `width` bytes, in place. */
export function swapBytes(bytes: Uint8Array, width: number): void {
  for (let start = 0; start < bytes.length; start += width) {
    for (let low = start, high = start + width - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
}

export const toLatin1 = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

/** A little-endian unsigned integer. */
export function readUnsigned(bytes: Uint8Array, start: number, length: number): number {
  return bytes.subarray(start, start + length).reduceRight((sum, byte) => 256 * sum + byte, 0);
}
