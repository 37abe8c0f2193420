import { expect, isPlainObject, readFlag } from '@ndkit/base-checks';
import { writeZip } from '@ndkit/npz-base-zip';
import { encodeNpy } from '@ndkit/npy-encode';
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
  const members = entries.map(([name, x]): [string, Uint8Array] => {
    expect(typeof name === 'string', 'each name', 'a string', name);
    return [`${name}.npy`, encodeNpy(x)];
  });
  return writeZip(members, compress);
}

export default encodeNpz;
