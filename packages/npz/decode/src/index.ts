import { expect, readOption, show } from '@ndkit/core-checks';
import { type Bytes, readBytes } from '@ndkit/core-npy-format';
import { decodeNpy } from '@ndkit/npy-decode';
import { listMembers, type Member, unpack } from '@ndkit/npz-internal-zip';
import type { NDArray } from '@ndkit/types';

/** Options of `decodeNpz`. */
export interface DecodeNpzOptions {
  /** The most bytes that the archive may unpack to. Default: 1 GiB. `Infinity` lifts the cap. */
  maxBytes?: number;
}

const DEFAULT_MAX_BYTES = 2 ** 30;

/** Folders, and what macOS adds when an archive is zipped again. */
const isClutter = ({ name }: Member): boolean => /\/$|^__MACOSX\/|(^|\/)\.DS_Store$/.test(name);

function decodeMember(member: Member): NDArray {
  const bytes = unpack(member);
  try {
    return decodeNpy(bytes);
  } catch (error) {
    (error as Error).message = `In ${show(member.name)}: ${(error as Error).message}`;
    throw error;
  }
}

/**
 * Reads the bytes of a `.npz` archive, stored or compressed, as an object of ndarrays by name. The object has no
 * prototype, so any name is a plain name. An archive that would unpack to more than `maxBytes` is a RangeError, before
 * anything is unpacked. Stored arrays view the archive's bytes where alignment allows.
 *
 * @example
 * const { labels } = decodeNpz(encodeNpz({ labels: array([3, 1], { dtype: 'int64' }) }));
 * labels.get(0); // => 3n
 */
export function decodeNpz(bytes: Bytes, options?: DecodeNpzOptions): Record<string, NDArray> {
  const maxBytes = readOption(options, 'maxBytes', DEFAULT_MAX_BYTES);
  expect(typeof maxBytes === 'number' && maxBytes >= 0, 'the maxBytes option', 'a number of bytes', maxBytes);
  const members = listMembers(readBytes(bytes)).filter((member) => !isClutter(member));
  const total = members.reduce((sum, { size }) => sum + size, 0);
  if (total > maxBytes) {
    throw new RangeError(
      `The archive unpacks to ${total} bytes, over the cap of ${maxBytes}. To allow it, raise maxBytes.`,
    );
  }

  const arrays: Record<string, NDArray> = Object.create(null);
  for (const member of members) {
    const name = member.name.replace(/\.npy$/, '');
    if (name in arrays) throw new Error(`The archive has two arrays named ${show(name)}.`);
    arrays[name] = decodeMember(member);
  }
  return arrays;
}

export default decodeNpz;
