import { allocateTyped } from '@ndkit/core-allocate';
import { show } from '@ndkit/core-checks';
import { viewMemory } from '@ndkit/core-create';
import { labelOf, sizeOf } from '@ndkit/core-dtypes';
import { transfer } from '@ndkit/core-kernel';
import { contiguousLayout, countOf, flatLayout, type Layout, listElements, readArray } from '@ndkit/core-layout';
import { writeHeader } from '@ndkit/core-npy-format';
import { isHostBigEndian } from '@ndkit/core-runtime';
import type { ArrayArgument } from '@ndkit/types';

/** A generic array of strings as NumPy holds it: the code points of each, padded to one width. */
function encodeText(x: Layout): [codes: Layout, width: number] {
  const strings = listElements(x, x.order).map((item) => {
    if (typeof item !== 'string') {
      throw new TypeError(
        `A .npy file cannot hold a ${labelOf(x.dtype)} array without pickling, unless it is all strings. Convert it with copy(x, { dtype }).`,
      );
    }
    if (item.endsWith('\0')) throw new RangeError(`NumPy would drop the zero character at the end of ${show(item)}.`);
    return Array.from(item, (character) => character.codePointAt(0) as number);
  });
  const width = strings.reduce((most, { length }) => Math.max(most, length), 1);
  const codes = allocateTyped(Uint32Array, strings.length * width);
  strings.forEach((string, i) => codes.set(string, i * width));
  return [flatLayout(codes), width];
}

/**
 * Returns the bytes of a `.npy` file that holds the elements of any view. A column-major array is written in Fortran
 * order. `uint8c` and `binary` are written as `uint8`. A generic array of strings is written as `U`, and
 * any other has to be converted with `copy` first.
 *
 * @example
 * encodeNpy(zeros([2, 3])).length; // => 128 + 6 * 8
 */
export function encodeNpy(x: ArrayArgument): Uint8Array<ArrayBuffer> {
  const layout = readArray(x, 'x');
  const [source, width] = sizeOf(layout.dtype) > 0 ? [layout] : encodeText(layout);
  const header = writeHeader({
    ...layout,
    text: width ? { unit: 4, width } : undefined,
    isBigEndian: isHostBigEndian(),
  });
  const { dtype, shape, order } = source;
  const count = countOf(shape);
  const file = allocateTyped(Uint8Array, header.length + count * sizeOf(dtype));
  file.set(header);
  transfer(contiguousLayout(dtype, viewMemory(dtype, file.buffer, header.length, count), shape, order), source);
  return file;
}

export default encodeNpy;
