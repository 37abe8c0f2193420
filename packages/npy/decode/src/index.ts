import { viewMemory } from '@ndkit/core-allocate';
import { numberBytesOf, sizeOf } from '@ndkit/core-dtypes';
import { contiguousLayout, countOf, formatShape } from '@ndkit/core-layout';
import { type Bytes, checkHolds, isHostBigEndian, readBytes, readHeader, swapBytes } from '@ndkit/core-npy-format';
import { wrap } from '@ndkit/ndarray-base-ctor';
import type { NDArray } from '@ndkit/types';

/**
 * Reads the bytes of a `.npy` file, of format version 1, 2 or 3 and any numeric or boolean dtype.
 * The ndarray views those bytes, unless their alignment or byte order forces a copy.
 * Pickled, structured, text and date dtypes, and files that are cut short, are errors.
 *
 * @example
 * const bytes = encodeNpy(array([[1, 2], [3, 4]], { dtype: 'int16' }));
 * decodeNpy(bytes).get(1, 0); // => 3
 */
export function decodeNpy(bytes: Bytes): NDArray {
  const file = readBytes(bytes);
  const [{ dtype, isBigEndian, order, shape }, start] = readHeader(file);
  const elementBytes = sizeOf(dtype);
  const count = countOf(shape);
  checkHolds(file, start + count * elementBytes, `shape ${formatShape(shape)} of ${dtype}`);

  const width = numberBytesOf(dtype);
  const swaps = width > 1 && isBigEndian !== isHostBigEndian();
  let payload = file.subarray(start, start + count * elementBytes);
  if (swaps || payload.byteOffset % width !== 0) payload = payload.slice();
  if (swaps) swapBytes(payload, width);
  return wrap(contiguousLayout(dtype, viewMemory(dtype, payload.buffer, payload.byteOffset, count), shape, order));
}

export default decodeNpy;
