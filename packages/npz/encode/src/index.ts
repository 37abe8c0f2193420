import { expect, expectBoolean, isBuiltIn, isPlainObject, readOptions, show } from '@ndkit/core-checks';
import { sizeOf } from '@ndkit/core-dtypes';
import { countOf, readArray } from '@ndkit/core-layout';
import { encodeNpy } from '@ndkit/npy-encode';
import { checkSizes, writeZip } from '@ndkit/npz-internal-zip';
import type { ArrayArgument } from '@ndkit/types';

/** Options of `encodeNpz`. */
export interface EncodeNpzOptions {
  /** Whether to deflate, as `savez_compressed` does. Default: `false`. */
  compress?: boolean;
}

/**
 * Returns the bytes of a `.npz` archive of named arrays, given as an object or a `Map`.
 * The same arrays always give the same bytes. An archive holds less than 4 GiB, and fewer than 65,535 arrays.
 *
 * @example
 * const bytes = encodeNpz({ weights: zeros([100, 100]) }, { compress: true });
 * bytes.length < 1000; // => true
 */
export function encodeNpz(
  arrays: Readonly<Record<string, ArrayArgument>> | ReadonlyMap<string, ArrayArgument>,
  options?: EncodeNpzOptions,
): Uint8Array<ArrayBuffer> {
  const isMap = isBuiltIn(arrays, 'Map') && !isBuiltIn(arrays, 'WeakMap');
  expect(isMap || isPlainObject(arrays), 'arrays', 'an object or a Map of ndarrays', arrays);
  const { compress = false } = readOptions(options, 'compress');
  expectBoolean(compress, 'the compress option');
  const named = new Map(isMap ? (arrays as Map<string, ArrayArgument>) : Object.entries(arrays));
  const entries = [...named];
  const sizes = entries.map(([name, x]) => {
    expect(typeof name === 'string', 'each name', 'a string', name);
    // Python ends a name at a zero character, and UTF-8 has no lone surrogates.
    if (/[\0\p{Surrogate}]/u.test(name)) {
      throw new RangeError(
        `The name ${show(name)} has a zero character or a lone surrogate, which an archive cannot keep.`,
      );
    }
    if (named.has(`${name}.npy`)) {
      throw new RangeError(`NumPy cannot tell the names ${show(name)} and ${show(`${name}.npy`)} apart.`);
    }
    const { shape, dtype } = readArray(x, show(name));
    return countOf(shape) * sizeOf(dtype);
  });
  checkSizes(sizes, compress);
  return writeZip(
    entries.map(([name, x]) => [`${name}.npy`, encodeNpy(x)]),
    compress,
  );
}

export default encodeNpz;
