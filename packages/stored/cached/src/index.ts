import { expect, readOptions } from '@ndkit/core-checks';
import { Stored, withLayer } from '@ndkit/core-storage';
import type { StoredArray } from '@ndkit/types';
import { cachedSource } from './blocks.js';
import { cachedChunks } from './chunks.js';

/** Options of `cached`. */
export interface CachedOptions {
  /** The most bytes to keep. What was used longest ago goes first. Default: 256 MiB. */
  maxBytes?: number;
}

const DEFAULT_BYTES = 2 ** 28;

/**
 * Returns the same stored array, but keeping in memory the decoded chunks or ranges that it has read. Reads that are under way at
 * once share a fetch. A write through it, or through `x`, leaves nothing stale. A change that anyone else makes may not be seen.
 *
 * @example
 * let fetches = 0;
 * const readChunk = () => (fetches++, Int32Array.of(1, 2, 3, 4));
 * const x = cached(chunked({ shape: [2, 2], dtype: 'int32', chunkShape: [2, 2], readChunk }));
 * await read(x, 0, 0); // => 1
 * await read(x, 1, 1); // => 4
 * fetches; // => 1
 */
export function cached<X extends StoredArray>(x: X, options?: CachedOptions): X {
  const { writes } = Stored.storageOf(x);
  const { maxBytes = DEFAULT_BYTES } = readOptions(options, 'maxBytes');
  expect(typeof maxBytes === 'number' && maxBytes >= 0, 'maxBytes', 'a number that is not negative', maxBytes);
  return withLayer(x, {
    overChunks: (chunked) => cachedChunks(chunked, maxBytes, writes),
    overBytes: (flat) => cachedSource(flat, maxBytes, writes),
  }) as StoredArray as X;
}

export default cached;
