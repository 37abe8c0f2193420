import { SIGNATURE_BYTES } from '@ndkit/core-bytes';
import { attempt } from '@ndkit/core-checks';
import { byRange, type ByteSource, openSource, type Peek, peeking, type Session } from '@ndkit/core-sources';
import { peekNpyHeader, storedNpy } from '@ndkit/core-stored-npy';
import { DEFAULT_CONCURRENCY } from '@ndkit/core-tasks';
import {
  checkEntry,
  type Entry,
  findDirectory,
  findPacked,
  isFolder,
  listEntries,
  nameArrays,
  STORED,
  TAIL_BYTES,
} from '@ndkit/npz-internal-zip';
import type { Signal, Source, SourceOptions, StoredArray } from '@ndkit/types';
import { checkedSource } from './checked.js';
import { inflatedSource } from './inflated.js';

const MOST_DIRECTORY_BYTES = 2 ** 26;

/** Enough for the headers of nearly every member, so that each takes one request. */
const MEMBER_HEAD_BYTES = 2048;

const READ_ONLY = { whyReadOnly: 'An archive can only be read.' };

async function openMember(entry: Entry, peek: Peek, archive: ByteSource, signal: Signal): Promise<StoredArray | Error> {
  const first = await peek(entry.start, Math.min(MEMBER_HEAD_BYTES, entry.limit - entry.start));
  const start = findPacked(entry, first);
  const peekPacked: Peek = async (position, wanted) => {
    const [at, length] = [start + position - entry.start, Math.min(wanted, entry.packedSize - position)];
    return at + length <= first.length ? first.subarray(at, at + length) : peek(start + position, length);
  };
  if (entry.method === STORED) {
    const head = await peekNpyHeader(peekPacked, SIGNATURE_BYTES);
    return attempt(() => storedNpy(head, checkedSource(archive, entry, start, head), start, entry.size, READ_ONLY));
  }
  const whileOpening = async (): Promise<Session> => ({
    read: byRange(async (into, position) => into.set(await peekPacked(position - start, into.length))),
  });
  const head = await peeking(inflatedSource(entry, start, whileOpening), signal, (inflated) =>
    peekNpyHeader(inflated, SIGNATURE_BYTES),
  );
  return attempt(() => storedNpy(head, inflatedSource(entry, start, archive.begin), 0, entry.size, READ_ONLY));
}

/**
 * Opens a `.npz` archive as a record of stored arrays, reading only its directory and each member's header. Names, and
 * members that cannot be read, are as in `decodeNpz`. A deflated member is inflated as a stream, no further than needed.
 * A read of all of a member's elements checks its checksum.
 *
 * @example
 * const { labels } = await openNpz(encodeNpz({ labels: array([3, 1, 4]) }, { compress: true }));
 * await read(labels, -1); // => 4
 */
export function openNpz(source: Source, options?: SourceOptions): Promise<Record<string, StoredArray>> {
  return openSource(source, options, [], async (peek, archive, tasks) => {
    const head = await peek(0, SIGNATURE_BYTES);
    const directory = findDirectory(head, await peek(Math.max(archive.size - TAIL_BYTES, 0), TAIL_BYTES), archive.size);
    const length = directory.end - directory.start;
    if (length > MOST_DIRECTORY_BYTES) {
      throw new RangeError(
        `The directory of a .npz file has at most ${MOST_DIRECTORY_BYTES} bytes, but this one claims ${length}.`,
      );
    }
    const entries = listEntries(await peek(directory.start, length), directory).filter((entry) => !isFolder(entry));
    entries.forEach(checkEntry);
    const members: [Entry, StoredArray | Error][] = [];
    await tasks.forEach(entries.entries(), DEFAULT_CONCURRENCY, async ([i, entry]) => {
      members[i] = [entry, await openMember(entry, peek, archive, tasks.signal)];
    });
    return nameArrays(members);
  });
}

export default openNpz;
