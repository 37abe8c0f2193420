import { sizeOf } from '@ndkit/core-dtypes';
import type { Layout } from '@ndkit/core-layout';
import { type Chunked, keepable, type WriteQueue } from '@ndkit/core-storage';
import { Cache } from './cache.js';

/** About what a value of a generic array takes, besides the characters of a string. */
const VALUE_BYTES = 24;

function bytesOf({ dtype, data }: Layout): number {
  if (dtype !== 'generic') return data.length * sizeOf(dtype);
  return (data as unknown[]).reduce(
    (sum: number, value) => sum + VALUE_BYTES + (typeof value === 'string' ? 2 * value.length : 0),
    0,
  );
}

export function cachedChunks({ openChunks }: Chunked, maxBytes: number, writes: WriteQueue): Chunked['openChunks'] {
  const cache = new Cache<string, Layout>(maxBytes, writes, bytesOf);
  return async (opening, isWrite) => {
    cache.catchUp(isWrite);
    const { chunkShape, load, store } = await openChunks(opening, isWrite);
    return {
      chunkShape,
      // A write that began from a kept chunk could undo what another process has written since.
      load: isWrite
        ? load
        : (coordinates, signal) =>
            cache.get(coordinates.join(), signal, async () => keepable(await load(coordinates, signal))),
      async store(coordinates, chunk, context) {
        const key = coordinates.join();
        try {
          return await store?.(coordinates, chunk, context);
        } finally {
          cache.forget(key);
        }
      },
    };
  };
}
