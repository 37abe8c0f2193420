// Sources that are objects of the program's own: bytes, blobs and file handles.
import { expectSize } from '@ndkit/core-checks';
import type { BlobLike, FileHandleLike, NodeFileHandle, Signal } from '@ndkit/types';
import { checkSize, createChangeDetector } from './changes.js';
import { byRange, type ByteSource, type Costs, cutShortError, LOCAL_COSTS, type Session } from './source.js';

/** Each read of these is a round trip, to another process at least. */
const BLOB_COSTS: Costs = { gap: 2 ** 16, mostBytes: 2 ** 22, mostRanges: 1 };
const HANDLE_COSTS: Costs = { gap: 2 ** 14, mostBytes: 2 ** 22, mostRanges: 1 };

const NAME = 'The source';

/** A shorter range is copied sooner byte by byte than through a view. */
const SHORTEST_VIEWED = 32;

function fill(into: Uint8Array, bytes: Uint8Array, position: number): void {
  if (bytes.length < into.length) throw cutShortError(NAME, position + bytes.length);
  if (bytes.length > into.length) {
    throw new Error(`${NAME} gave the wrong range: ${bytes.length} bytes for ${into.length}.`);
  }
  into.set(bytes);
}

export function memorySource(bytes: Uint8Array): ByteSource {
  const size = bytes.length;
  const confirm = async (): Promise<void> => checkSize(NAME, bytes.length, size);
  const read = byRange((into, position) => fill(into, bytes.subarray(position, position + into.length), position));
  const write: Session['write'] = async (from, ranges) => {
    for (let i = 0; i < ranges.length; i += 3) {
      const [position, length, at] = [ranges[i], ranges[i + 1], ranges[i + 2]];
      if (length >= SHORTEST_VIEWED) bytes.set(from.subarray(at, at + length), position);
      else for (let j = 0; j < length; j++) bytes[position + j] = from[at + j];
    }
  };
  return { ...LOCAL_COSTS, size, canWrite: true, begin: async () => (await confirm(), { read, write, confirm }) };
}

export function blobSource(blob: BlobLike): ByteSource {
  const read = byRange(async (into, position) =>
    fill(into, new Uint8Array(await blob.slice(position, position + into.length).arrayBuffer()), position),
  );
  return { ...BLOB_COSTS, size: blob.size, begin: async () => ({ read }) };
}

function readerOf(handle: FileHandleLike | NodeFileHandle, signal: Signal): Session['read'] {
  if (!('fd' in handle && 'readv' in handle)) {
    return byRange(async (into, position) =>
      fill(into, await handle.read(into.length, position, { signal }), position),
    );
  }
  return byRange(async (into, position) => {
    for (let at = 0; at < into.length;) {
      signal.throwIfAborted();
      const { bytesRead } = await handle.readv([into.subarray(at)], position + at);
      if (bytesRead === 0) throw cutShortError(NAME, position + at);
      at += bytesRead;
    }
  });
}

export async function handleSource(handle: FileHandleLike | NodeFileHandle): Promise<ByteSource> {
  const { size } = await handle.stat();
  expectSize(size, "the source's size");
  const { check, allowChangesAfter } = createChangeDetector(NAME, size);
  return {
    ...HANDLE_COSTS,
    size,
    allowChangesAfter,
    async begin(signal) {
      const read = readerOf(handle, signal);
      const confirm = async (): Promise<void> => check(await handle.stat(), read);
      await confirm();
      return { read, confirm };
    },
  };
}
