import { type Bytes, readBytes } from '@ndkit/core-bytes';
import { attempt, expect, readOptions } from '@ndkit/core-checks';
import { decodeNpy } from '@ndkit/npy-decode';
import { isFolder, listMembers, nameArrays, unpack } from '@ndkit/npz-internal-zip';
import type { NDArray } from '@ndkit/types';

/** Options of `decodeNpz`. */
export interface DecodeNpzOptions {
  /** The most bytes that the archive may unpack to. Default: 1 GiB. `Infinity` lifts the cap. */
  maxBytes?: number;
}

const DEFAULT_MAX_BYTES = 2 ** 30;

/**
 * Reads the bytes of a `.npz` archive, stored or compressed, as an object of ndarrays by name. The object has no
 * prototype, so any name is a plain name. An archive that would unpack to more than `maxBytes` is a RangeError, before
 * anything is unpacked. Stored arrays view the archive's bytes where alignment allows.
 *
 * A member that `decodeNpy` refuses, such as a pickle or a stray file, does not stop the others from loading. It is a
 * non-enumerable property that throws the reason.
 *
 * @example
 * const { labels } = decodeNpz(encodeNpz({ labels: array([3, 1], { dtype: 'int64' }) }));
 * labels.get(0); // => 3n
 */
export function decodeNpz(bytes: Bytes, options?: DecodeNpzOptions): Record<string, NDArray> {
  const { maxBytes = DEFAULT_MAX_BYTES } = readOptions(options, 'maxBytes');
  expect(typeof maxBytes === 'number' && maxBytes >= 0, 'the maxBytes option', 'a number of bytes', maxBytes);
  const members = listMembers(readBytes(bytes)).filter((member) => !isFolder(member));
  const total = members.reduce((sum, { size }) => sum + size, 0);
  if (total > maxBytes) {
    throw new RangeError(
      `The archive unpacks to ${total} bytes, over the cap of ${maxBytes}. To allow it, raise maxBytes.`,
    );
  }

  return nameArrays(
    members.map((member) => {
      const file = unpack(member);
      return [member, attempt(() => decodeNpy(file))];
    }),
  );
}

export default decodeNpz;
