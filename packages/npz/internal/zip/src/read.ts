import { show } from '@ndkit/core-checks';
import { inflateSync } from 'fflate';
import { crc32, DEFLATED, DIRECTORY_ENTRY, END_OF_DIRECTORY, LOCAL_HEADER, SEE_ZIP64, STORED } from './format.js';

declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

const ZIP64_LOCATOR = 0x07064b50;
const ENCRYPTED = 1;

/** Deflate cannot expand its input more than this. */
const MOST_EXPANSION = 1032;

/** One file in an archive, not yet unpacked. */
export interface Member {
  readonly name: string;
  readonly flags: number;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

function damaged(detail: string): Error {
  return new Error(`The .npz file is cut short or damaged: ${detail}.`);
}

/** Lists the members of a zip archive, with or without the 64-bit extension that NumPy uses. */
export function listMembers(zip: Uint8Array): Member[] {
  const take = (start: number, length: number): Uint8Array => {
    if (start < 0 || start + length > zip.length) throw damaged('it points past its end');
    return zip.subarray(start, start + length);
  };
  const read = (start: number, length: number): number =>
    take(start, length).reduceRight((sum, byte) => 256 * sum + byte, 0);

  if (zip[0] !== 0x50 || zip[1] !== 0x4b) throw new Error('This is not a .npz file: it lacks the signature.');
  // A comment of up to 65,535 bytes may follow the directory's end.
  let end = zip.length - 22;
  while (end < 0 || read(end, 4) !== END_OF_DIRECTORY) {
    if (--end < Math.max(zip.length - 22 - 0xffff, 0)) throw damaged('it has no directory');
  }
  const end64 = end >= 20 && read(end - 20, 4) === ZIP64_LOCATOR ? read(end - 12, 8) : undefined;
  const count = end64 === undefined ? read(end + 10, 2) : read(end64 + 32, 8);
  let at = end64 === undefined ? read(end + 16, 4) : read(end64 + 48, 8);

  const members: Member[] = [];
  while (members.length < count) {
    if (read(at, 4) !== DIRECTORY_ENTRY) throw damaged('its directory is malformed');
    const flags = read(at + 8, 2);
    const extrasStart = at + 46 + read(at + 28, 2);
    const extrasEnd = extrasStart + read(at + 30, 2);
    const name = new TextDecoder().decode(take(at + 46, extrasStart - at - 46));
    // Values too large for their fields follow one another in the extra field with tag 1.
    let wide = extrasStart;
    while (wide < extrasEnd && read(wide, 2) !== 1) wide += 4 + read(wide + 2, 2);
    const [size, packedSize, local] = [24, 20, 42].map((field) =>
      read(at + field, 4) === SEE_ZIP64 ? read((wide += 8) - 4, 8) : read(at + field, 4),
    );
    if (read(local, 4) !== LOCAL_HEADER) throw damaged(`${show(name)} is missing`);
    const packed = take(local + 30 + read(local + 26, 2) + read(local + 28, 2), packedSize);
    members.push({ name, flags, method: read(at + 10, 2), checksum: read(at + 16, 4), size, packed });
    at = extrasEnd + read(at + 32, 2);
  }
  return members;
}

/** A member's checked bytes. No more is allocated than its declared size. */
export function unpack({ name, flags, method, checksum, size, packed }: Member): Uint8Array {
  if (flags & ENCRYPTED) throw new Error(`Cannot read ${show(name)}, which is encrypted.`);
  if (method !== STORED && method !== DEFLATED) {
    throw new Error(`Cannot read ${show(name)}, which is compressed by method ${method} instead of deflate.`);
  }
  if (size > packed.length * MOST_EXPANSION) {
    throw damaged(`${show(name)} promises ${size} bytes from ${packed.length}`);
  }
  let bytes;
  try {
    bytes = method === STORED ? packed : inflateSync(packed, { out: new Uint8Array(size) });
  } catch (error) {
    throw damaged(`${show(name)} does not inflate (${(error as Error).message})`);
  }
  if (bytes.length !== size || crc32(bytes) !== checksum) throw damaged(`${show(name)} fails its checksum`);
  return bytes;
}
