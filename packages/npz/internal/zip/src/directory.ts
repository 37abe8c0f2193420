// Each function takes only the bytes that it needs, so that an archive can be read whole or by ranges.
import { formatOf, readUnsigned, wrongFormat } from '@ndkit/core-bytes';
import { show } from '@ndkit/core-checks';
import {
  damaged,
  DIRECTORY_ENTRY,
  END_BYTES,
  END_OF_DIRECTORY,
  LOCAL_HEADER,
  MOST_COMMENT_BYTES,
  SEE_ZIP64,
  ZIP64_END,
  ZIP64_END_BYTES,
  ZIP64_LOCATOR,
  ZIP64_LOCATOR_BYTES,
} from './format.js';

declare const TextDecoder: new (
  label: string,
  options: { ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string };

export const LOCAL_HEADER_BYTES = 30;

/** The end records lie within this many bytes of an archive's end. */
export const TAIL_BYTES = ZIP64_END_BYTES + ZIP64_LOCATOR_BYTES + END_BYTES + MOST_COMMENT_BYTES;

/** Where the directory is, and how many bytes come before the archive that its offsets count from. */
export interface Directory {
  readonly start: number;
  readonly end: number;
  readonly lead: number;
}

/** One file in an archive, as the directory lists it. */
export interface Entry {
  readonly name: string;
  readonly flags: number;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  /** Where its local header starts, and where the next thing in the archive does. */
  readonly start: number;
  limit: number;
}

function fieldsOf(bytes: Uint8Array): (start: number, length: number) => number {
  return (start, length) => {
    if (start < 0 || start + length > bytes.length) throw damaged('it points past its end');
    return readUnsigned(bytes, start, length);
  };
}

/** Finds the directory from the first and last bytes of a file of `size` bytes, with or without the 64-bit extension. */
export function findDirectory(head: Uint8Array, tail: Uint8Array, size: number): Directory {
  const read = fieldsOf(tail);
  const format = formatOf(head);
  // A .npy or gzip file may hold an archive's bytes as they are.
  if (format !== undefined && format !== '.npz') throw wrongFormat('.npz', head);
  let at = tail.length - END_BYTES;
  while (at >= 0 && (tail[at] !== 0x50 || read(at, 4) !== END_OF_DIRECTORY)) at--;
  if (at < 0) throw format ? damaged('it has no directory') : wrongFormat('.npz', head);

  const isWide = at >= ZIP64_LOCATOR_BYTES && read(at - ZIP64_LOCATOR_BYTES, 4) === ZIP64_LOCATOR;
  if (isWide) at -= ZIP64_LOCATOR_BYTES + ZIP64_END_BYTES;
  if (isWide && read(at, 4) !== ZIP64_END) throw damaged('its 64-bit directory is missing');
  const [count, length, offset] = isWide
    ? [read(at + 32, 8), read(at + 40, 8), read(at + 48, 8)]
    : [read(at + 10, 2), read(at + 12, 4), read(at + 16, 4)];
  // The directory lies just before its end record, whatever came before the archive.
  const end = size - tail.length + at;
  const lead = end - length - offset;
  if (lead < 0 || length < 46 * count) throw damaged('its directory is malformed');
  return { start: end - length, end, lead };
}

/** Lists every entry in a directory's bytes. The end record's count is not used, because some writers let it wrap. */
export function listEntries(bytes: Uint8Array, directory: Directory): Entry[] {
  const read = fieldsOf(bytes);
  const names = new TextDecoder('utf-8', { ignoreBOM: true });
  const entries: Entry[] = [];
  for (let at = 0; at < bytes.length;) {
    if (read(at, 4) !== DIRECTORY_ENTRY) throw damaged('its directory is malformed');
    const extrasStart = at + 46 + read(at + 28, 2);
    const extrasEnd = extrasStart + read(at + 30, 2);
    // Values too large for their fields follow one another in the extra field with tag 1.
    let zip64At = extrasStart;
    while (zip64At < extrasEnd && read(zip64At, 2) !== 1) zip64At += 4 + read(zip64At + 2, 2);
    const [size, packedSize, offset] = [24, 20, 42].map((field) =>
      read(at + field, 4) === SEE_ZIP64 ? read((zip64At += 8) - 4, 8) : read(at + field, 4),
    );
    const name = names.decode(bytes.subarray(at + 46, extrasStart));
    const [flags, method, checksum] = [read(at + 8, 2), read(at + 10, 2), read(at + 16, 4)];
    entries.push({ name, flags, method, checksum, size, packedSize, start: directory.lead + offset, limit: 0 });
    at = extrasEnd + read(at + 32, 2);
    if (at > bytes.length) throw damaged('its directory is malformed');
  }
  // Entries that share bytes would let a small file cost any amount of time.
  let limit = directory.start;
  for (const entry of entries.toSorted((a, b) => b.start - a.start)) {
    [entry.limit, limit] = [limit, entry.start];
    checkRoom(entry, entry.start + LOCAL_HEADER_BYTES);
  }
  return entries;
}

function checkRoom({ name, packedSize, limit }: Entry, start: number): number {
  if (start + packedSize > limit) throw damaged(`${show(name)} overlaps what follows it`);
  return start;
}

/** Where an entry's packed bytes start, given the bytes of its local header. */
export function findPacked(entry: Entry, header: Uint8Array): number {
  const read = fieldsOf(header);
  if (read(0, 4) !== LOCAL_HEADER) throw damaged(`${show(entry.name)} is missing`);
  return checkRoom(entry, entry.start + LOCAL_HEADER_BYTES + read(26, 2) + read(28, 2));
}
