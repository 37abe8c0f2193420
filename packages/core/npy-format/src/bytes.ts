import { expect, isArrayBuffer } from '@ndkit/core-checks';

/** The bytes of a file. */
export type Bytes = Uint8Array | ArrayBufferLike;

/** A plain Uint8Array over the same memory. */
export function readBytes(bytes: unknown): Uint8Array {
  if (isArrayBuffer(bytes)) return new Uint8Array(bytes);
  expect(ArrayBuffer.isView(bytes), 'the file', 'a Uint8Array, a Buffer or an ArrayBuffer', bytes);
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function isHostBigEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;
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
