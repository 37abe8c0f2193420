import { allocateTyped } from '@ndkit/core-allocate';
import { crc32 } from '@ndkit/core-bytes';
import { show } from '@ndkit/core-checks';
import { Inflate } from 'fflate';
import { type Entry, findDirectory, findPacked, listEntries, TAIL_BYTES } from './directory.js';
import { damaged, DEFLATED, ENCRYPTED, MOST_EXPANSION, STORED } from './format.js';

/** Inflating this much at a time bounds the work done before a lie about the size shows. */
export const INFLATED_AT_ONCE = 2 ** 14;

/** One file in an archive in memory, not yet unpacked. */
export interface Member extends Entry {
  readonly packed: Uint8Array;
}

export function listMembers(zip: Uint8Array): Member[] {
  const directory = findDirectory(zip, zip.subarray(-TAIL_BYTES), zip.length);
  return listEntries(zip.subarray(directory.start, directory.end), directory).map((entry) => {
    const start = findPacked(entry, zip.subarray(entry.start));
    return { ...entry, packed: zip.subarray(start, start + entry.packedSize) };
  });
}

/** Throws unless an entry can be unpacked to the size that it declares. */
export function checkEntry({ name, flags, method, size, packedSize }: Entry): void {
  if (flags & ENCRYPTED) throw new Error(`Cannot read ${show(name)}, which is encrypted.`);
  if (method !== STORED && method !== DEFLATED) {
    throw new Error(`Cannot read ${show(name)}, which is compressed by method ${method} instead of deflate.`);
  }
  if (method === STORED ? size !== packedSize : size > packedSize * MOST_EXPANSION) {
    throw damaged(`${show(name)} promises ${size} bytes from ${packedSize}`);
  }
}

export const failsChecksum = ({ name }: Entry): Error => damaged(`${show(name)} fails its checksum`);

/** Returns a function that takes an entry's packed bytes in turn, and gives what each piece inflates to. */
export function createInflater(entry: Entry): (piece: Uint8Array) => Uint8Array {
  let [taken, given, checksum] = [0, 0, 0];
  let inflated: Uint8Array;
  const stream = new Inflate((bytes) => (inflated = bytes));
  return (piece) => {
    const isLast = (taken += piece.length) === entry.packedSize;
    try {
      stream.push(piece, isLast);
    } catch (error) {
      throw damaged(`${show(entry.name)} does not inflate (${(error as Error).message})`);
    }
    given += inflated.length;
    checksum = crc32(inflated, checksum);
    if (given > entry.size || (isLast && (given < entry.size || checksum !== entry.checksum))) {
      throw failsChecksum(entry);
    }
    return inflated;
  };
}

/** A member's checked bytes. */
export function unpack(member: Member): Uint8Array {
  const { method, packed, size, checksum } = member;
  checkEntry(member);
  if (method === STORED) {
    if (crc32(packed) !== checksum) throw failsChecksum(member);
    return packed;
  }
  const bytes = allocateTyped(Uint8Array, size);
  const inflate = createInflater(member);
  for (let start = 0, end = 0; start < packed.length; start += INFLATED_AT_ONCE) {
    const inflated = inflate(packed.subarray(start, start + INFLATED_AT_ONCE));
    bytes.set(inflated, end);
    end += inflated.length;
  }
  return bytes;
}
