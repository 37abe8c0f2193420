import { viewMemory } from '@ndkit/core-allocate';
import { labelOf, sizeOf } from '@ndkit/core-dtypes';
import { transfer } from '@ndkit/core-kernel';
import { contiguousLayout, countOf, expectNdarray, layoutOf } from '@ndkit/core-layout';
import { isHostBigEndian, writeHeader } from '@ndkit/core-npy-format';
import type { NDArrayLike } from '@ndkit/types';

/**
 * Returns the bytes of a `.npy` file that holds the elements of any view. A column-major array is written in Fortran
 * order. `uint8c` and `binary` are written as `uint8`. A generic array has to be converted with `copy` first.
 *
 * @example
 * encodeNpy(zeros([2, 3])).length; // => 128 + 6 * 8
 */
export function encodeNpy(x: NDArrayLike): Uint8Array<ArrayBuffer> {
  expectNdarray(x, 'x');
  const source = layoutOf(x);
  const { dtype, shape, order } = source;
  const elementBytes = sizeOf(dtype);
  if (elementBytes === 0) {
    throw new TypeError(
      `A .npy file cannot hold a ${labelOf(dtype)} array without pickling. Convert it with copy(x, { dtype }).`,
    );
  }
  const header = writeHeader({ dtype, isBigEndian: isHostBigEndian(), order, shape });
  const count = countOf(shape);
  const file = new Uint8Array(header.length + count * elementBytes);
  file.set(header);
  transfer(contiguousLayout(dtype, viewMemory(dtype, file.buffer, header.length, count), shape, order), source);
  return file;
}

export default encodeNpy;
