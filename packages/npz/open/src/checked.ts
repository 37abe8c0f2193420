import { crc32, joinCrc32 } from '@ndkit/core-bytes';
import type { ByteSource, Session } from '@ndkit/core-sources';
import { type Entry, failsChecksum } from '@ndkit/npz-internal-zip';

interface Piece {
  readonly position: number;
  readonly length: number;
  readonly checksum: number;
}

/** What follows an array in its member is read in pieces of this size. There is seldom any. */
const MOST_AT_ONCE = 2 ** 20;

/** The checksum of the bytes from `start` to `end`, of which some `pieces` have been read. It reads any that they leave out. */
async function checksumOf(session: Session, pieces: Piece[], start: number, end: number): Promise<number> {
  let [checksum, at] = [0, start];
  const readUpTo = async (position: number): Promise<void> => {
    while (at < position) {
      const bytes = new Uint8Array(Math.min(position - at, MOST_AT_ONCE));
      await session.read(bytes, [at, bytes.length, 0]);
      [checksum, at] = [crc32(bytes, checksum), at + bytes.length];
    }
  };
  for (const piece of pieces.sort((a, b) => a.position - b.position)) {
    if (piece.position < at) continue;
    await readUpTo(piece.position);
    [checksum, at] = [joinCrc32(checksum, piece.checksum, piece.length), at + piece.length];
  }
  await readUpTo(end);
  return checksum;
}

/** Some pieces as one, or `undefined` unless each goes on from another. */
function joinPieces(pieces: Piece[]): Piece | undefined {
  const [first, ...rest] = pieces.sort((a, b) => a.position - b.position);
  let { length, checksum } = first;
  for (const piece of rest) {
    if (piece.position !== first.position + length) return undefined;
    [length, checksum] = [length + piece.length, joinCrc32(checksum, piece.checksum, piece.length)];
  }
  return { position: first.position, length, checksum };
}

/**
 * An archive as the source of one uncompressed member, which begins with `head` at the byte `start`. A read of all its elements is
 * held to its checksum. If it `isStreamed`, so are reads that go through it from end to end.
 */
export function checkedSource(
  archive: ByteSource,
  entry: Entry,
  start: number,
  head: Uint8Array,
  isStreamed = false,
): ByteSource {
  const headPiece = { position: start, length: head.length, checksum: crc32(head) };
  let streamed: Piece | undefined = isStreamed ? headPiece : undefined;
  return {
    ...archive,
    resumable: () => checkedSource(archive, entry, start, head, true),
    async begin(signal, purpose, isAhead) {
      const session = await archive.begin(signal, purpose, isAhead);
      const front = purpose === 'readAll' ? headPiece : streamed;
      if (!front) return session;
      // Pieces arrive in any order, so each is summed by itself.
      const pieces = [front];
      return {
        ...session,
        async read(into, ranges) {
          await session.read(into, ranges);
          for (let i = 0; i < ranges.length; i += 3) {
            const [position, length, at] = ranges.slice(i, i + 3);
            pieces.push({ position, length, checksum: crc32(into.subarray(at, at + length)) });
          }
        },
        async verify() {
          if (purpose !== 'readAll') {
            streamed = joinPieces(pieces);
            if (streamed?.length === entry.size && streamed.checksum !== entry.checksum) throw failsChecksum(entry);
          } else if ((await checksumOf(session, pieces, start, start + entry.size)) !== entry.checksum) {
            throw failsChecksum(entry);
          }
        },
      };
    },
  };
}
