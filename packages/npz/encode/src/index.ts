import { sizeOf } from '@ndkit/ndarray-base-dtype-rules';
import { expect, isPlainObject, readFlag, show } from '@ndkit/base-checks';
import { countOf, expectNdarray, layoutOf } from '@ndkit/ndarray-base-layout';
import { encodeNpy } from '@ndkit/npy-encode';
import type { NDArrayLike } from '@ndkit/types';
import { zipSync } from 'fflate';

/** Options of `encodeNpz`. */
export interface EncodeNpzOptions {
  /** Whether to deflate, as `savez_compressed` does. Default: `false`. */
  compress?: boolean;
}

/** The limits of a zip archive without the 64-bit extension, which fflate does not write. */
const MOST_ARRAYS = 0xffff - 1;
const MOST_BYTES = 2 ** 32 - 2 ** 28;

/**
 * Returns the bytes of a `.npz` archive of named arrays, given as an object or a `Map`.
 * The same arrays always give the same bytes. An archive holds less than 3.75 GiB.
 *
 * @example
 * const bytes = encodeNpz({ weights: zeros([100, 100]) }, { compress: true });
 * bytes.length < 1000; // => true
 */
export function encodeNpz(
  arrays: Readonly<Record<string, NDArrayLike>> | ReadonlyMap<string, NDArrayLike>,
  options?: EncodeNpzOptions,
): Uint8Array {
  expect(arrays instanceof Map || isPlainObject(arrays), 'arrays', 'an object or a Map of ndarrays', arrays);
  const level = readFlag(options, 'compress', false) ? 6 : 0;
  const entries: [string, NDArrayLike][] = arrays instanceof Map ? [...arrays] : Object.entries(arrays);
  let total = 0;
  for (const [name, x] of entries) {
    expect(typeof name === 'string', 'each name', 'a string', name);
    expectNdarray(x, show(name));
    total += countOf(x.shape) * sizeOf(layoutOf(x).dtype);
  }
  if (entries.length > MOST_ARRAYS || total > MOST_BYTES) {
    throw new RangeError(
      `An archive holds at most ${MOST_ARRAYS} arrays and ${MOST_BYTES} bytes, but got ${entries.length} and ${total}.`,
    );
  }
  const files = Object.fromEntries(entries.map(([name, x]) => [`${name}.npy`, encodeNpy(x)]));
  return zipSync(files, { level, mtime: new Date(1980, 0, 1, 12) });
}

export default encodeNpz;
