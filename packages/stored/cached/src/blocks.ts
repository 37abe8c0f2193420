// Keeps a flat file's bytes, in blocks of one size that are counted from the array's start.
import { allocateTyped } from '@ndkit/core-allocate';
import { countOf } from '@ndkit/core-layout';
import { byRange, type ByteSource, type Session } from '@ndkit/core-sources';
import type { Flat, WriteQueue } from '@ndkit/core-storage';
import type { Signal } from '@ndkit/types';
import { Cache } from './cache.js';

/** Smaller blocks would cost more to keep track of than to read again. */
const LEAST_BLOCK_BYTES = 2 ** 14;

export function cachedSource(
  { source, start, shape, elementBytes }: Flat,
  maxBytes: number,
  writes: WriteQueue,
): ByteSource {
  const cache = new Cache<number, Uint8Array>(maxBytes, writes, (block) => block.length);
  const blockBytes = Math.max(source.gap, LEAST_BLOCK_BYTES);
  const end = start + countOf(shape) * elementBytes;
  const startOf = (block: number): number => Math.min(start + block * blockBytes, end);
  const blocksIn = (position: number, length: number): [first: number, past: number] => [
    Math.floor((position - start) / blockBytes),
    Math.ceil((position + length - start) / blockBytes),
  ];
  let isVerified = false;

  function reading(session: Session, signal: Signal): Session['read'] {
    // A session is asked for one run at a time, in order, since a sequential source cannot go back.
    const createLoader = (): ((first: number, past: number) => Promise<Uint8Array>) => {
      let last: Promise<Uint8Array> = Promise.resolve(new Uint8Array(0));
      return (first, past) =>
        (last = last.then(async () => {
          const run = allocateTyped(Uint8Array, startOf(past) - startOf(first));
          await session.read(run, [startOf(first), run.length, 0]);
          return run;
        }));
    };

    return byRange(async (into, position) => {
      const [first, past] = blocksIn(position, into.length);
      const loadRun = createLoader();
      const copies: Promise<void>[] = [];
      for (let block = first; block < past;) {
        // Neighbours that are all missing come in one request.
        const runStart = block;
        let runEnd = block;
        while (runEnd < past && !cache.has(runEnd)) runEnd++;
        const run = runEnd > runStart ? loadRun(runStart, runEnd) : undefined;
        for (; block < Math.max(runEnd, runStart + 1); block++) {
          const [own, skipped] = [block, (block - runStart) * blockBytes];
          const load = async (): Promise<Uint8Array> =>
            (await (run ?? loadRun(own, own + 1))).slice(skipped, skipped + blockBytes);
          const at = startOf(own) - position;
          copies.push(
            cache
              .get(own, signal, load)
              .then((bytes) => into.set(bytes.subarray(Math.max(-at, 0), into.length - at), Math.max(at, 0))),
          );
        }
      }
      // The session is not closed while a run is still being read.
      await Promise.allSettled(copies);
      await Promise.all(copies);
    });
  }

  function writing(session: Session): Session['write'] {
    return async (bytes, ranges) => {
      try {
        await session.write?.(bytes, ranges);
      } finally {
        for (let i = 0; i < ranges.length; i += 3) {
          const [first, past] = blocksIn(ranges[i], ranges[i + 1]);
          for (let block = first; block < past; block++) cache.forget(block);
        }
      }
    };
  }

  const over = (inner: ByteSource): ByteSource => ({
    ...inner,
    resumable: () => over(inner.resumable?.() ?? inner),
    async begin(signal, purpose, isAhead) {
      cache.catchUp(purpose === 'write');
      // A checksum would have all the bytes read again, so it is checked only once.
      const session = await inner.begin(signal, purpose === 'readAll' && isVerified ? 'read' : purpose, isAhead);
      if (purpose === 'write') return { ...session, write: writing(session) };
      return {
        ...session,
        read: reading(session, signal),
        async verify() {
          await session.verify?.();
          isVerified ||= purpose === 'readAll';
        },
      };
    },
  });
  return over(source);
}
