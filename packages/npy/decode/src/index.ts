import { type Bytes, decodePayload, readBytes } from '@ndkit/core-bytes';
import { contiguousLayout, countOf } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { checkPayload, readHeader } from '@ndkit/core-npy-format';
import type { NDArray } from '@ndkit/types';

/**
 * Reads the bytes of a `.npy` file, of format version 1, 2 or 3 and any numeric or boolean dtype.
 * The ndarray views those bytes, unless their alignment or byte order forces a copy.
 * Text (`U`, and `S` as Latin-1) becomes a generic array of strings.
 * Pickled, structured, date and long-double dtypes, and files that are cut short, are errors.
 *
 * If `np.save` wrote several arrays to one file, this gives the first, as `np.load` does, and ignores the rest.
 *
 * @example
 * const bytes = encodeNpy(array([[1, 2], [3, 4]], { dtype: 'int16' }));
 * decodeNpy(bytes).get(1, 0); // => 3
 */
export function decodeNpy(bytes: Bytes): NDArray {
  const file = readBytes(bytes);
  const [header, start] = readHeader(file);
  const { dtype, shape, order } = header;
  const payload = file.subarray(start, checkPayload(header, start, file.length));
  return wrap(contiguousLayout(dtype, decodePayload(header, payload, countOf(shape)), shape, order));
}

export default decodeNpy;
