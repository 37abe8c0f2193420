import { expect, isPlainObject, readFlag, show } from '@ndkit/core-checks';
import { sizeOf } from '@ndkit/core-dtypes';
import { countOf, expectNdarray, layoutOf } from '@ndkit/core-layout';
import { encodeNpy } from '@ndkit/npy-encode';
import { checkSizes, writeZip } from '@ndkit/npz-internal-zip';
import type { NDArrayLike } from '@ndkit/types';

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
  arrays: Readonly<Record<string, NDArrayLike>> | ReadonlyMap<string, NDArrayLike>,
  options?: EncodeNpzOptions,
): Uint8Array<ArrayBuffer> {
  expect(arrays instanceof Map || isPlainObject(arrays), 'arrays', 'an object or a Map of ndarrays', arrays);
  const compress = readFlag(options, 'compress', false);
  const entries: [string, NDArrayLike][] = arrays instanceof Map ? [...arrays] : Object.entries(arrays);
  const sizes = entries.map(([name, x]) => {
    expect(typeof name === 'string', 'each name', 'a string', name);
    expectNdarray(x, show(name));
    return countOf(x.shape) * sizeOf(layoutOf(x).dtype);
  });
  checkSizes(sizes, compress);
  return writeZip(
    entries.map(([name, x]) => [`${name}.npy`, encodeNpy(x)]),
    compress,
  );
}

export default encodeNpz;
