import { byRange, type ByteSource, LOCAL_COSTS, type Session } from '@ndkit/core-sources';
import { createInflater, type Entry, INFLATED_AT_ONCE } from '@ndkit/npz-internal-zip';
import type { Signal } from '@ndkit/types';

/** Packed bytes are fetched in blocks that double between these sizes, so that a short read fetches little. */
const FIRST_BLOCK = 1024;
const LARGEST_BLOCK = 2 ** 20;

/** How far a member has been fetched and inflated, and the last bytes of each. */
interface Cursor {
  readonly inflate: (piece: Uint8Array) => Uint8Array;
  packed: Uint8Array;
  fetched: number;
  inflated: Uint8Array;
  inflatedAt: number;
}

function createCursor(entry: Entry): Cursor {
  const none = new Uint8Array(0);
  return { inflate: createInflater(entry), packed: none, fetched: 0, inflated: none, inflatedAt: 0 };
}

function inflating(
  entry: Entry,
  start: number,
  archive: Session,
  cursor: Cursor,
  signal: Signal,
): Required<Pick<Session, 'read' | 'verify'>> {
  const inflateMore = async (): Promise<void> => {
    signal.throwIfAborted();
    const { fetched } = cursor;
    if (cursor.packed.length === 0) {
      const packed = new Uint8Array(
        Math.min(Math.max(fetched, FIRST_BLOCK), LARGEST_BLOCK, entry.packedSize - fetched),
      );
      await archive.read(packed, [start + fetched, packed.length, 0]);
      cursor.packed = packed;
      cursor.fetched += packed.length;
    }
    cursor.inflatedAt += cursor.inflated.length;
    cursor.inflated = cursor.inflate(cursor.packed.subarray(0, INFLATED_AT_ONCE));
    cursor.packed = cursor.packed.subarray(INFLATED_AT_ONCE);
  };
  // The checksum is known only at the stream's very end.
  const verify = async (): Promise<void> => {
    while (cursor.fetched < entry.packedSize || cursor.packed.length > 0) await inflateMore();
  };
  const read = byRange(async (into, position) => {
    if (position < cursor.inflatedAt) Object.assign(cursor, createCursor(entry));
    for (let at = 0; at < into.length;) {
      const from = position - cursor.inflatedAt;
      const part = cursor.inflated.subarray(from + at, from + into.length);
      into.set(part, at);
      at += part.length;
      if (at < into.length) await inflateMore();
    }
    if (position + into.length === entry.size) await verify();
  });
  return { read, verify };
}

/** A deflated member as a source. A session inflates no further than it reads, and from the start unless a cursor is `kept`. */
export function inflatedSource(entry: Entry, start: number, begin: ByteSource['begin'], kept?: Cursor): ByteSource {
  return {
    size: entry.size,
    ...LOCAL_COSTS,
    isSequential: true,
    resumable: () => inflatedSource(entry, start, begin, createCursor(entry)),
    async begin(signal, purpose) {
      const archive = await begin(signal, 'read');
      const { read, verify } = inflating(entry, start, archive, kept ?? createCursor(entry), signal);
      return {
        read,
        verify: purpose === 'readAll' ? verify : undefined,
        confirm: archive.confirm,
        close: archive.close,
      };
    },
  };
}
