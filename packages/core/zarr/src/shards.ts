// Finds inner chunks in shards. zarrita checks neither an index nor a shard's length, and never forgets an index.
import { show } from '@ndkit/core-checks';
import { countOf, forEachPosition, type Layout } from '@ndkit/core-layout';
import type { Signal } from '@ndkit/types';
import { CHECKSUM_BYTES } from './byte-codecs.js';
import { type Chain, readChain } from './chain.js';
import { createChunkCodec } from './chunk-codec.js';
import { readDataType } from './data-types.js';
import { readCodecs } from './metadata.js';
import { unsupported } from './refusal.js';
import { getBytes, haveSameBytes, type ZarrStore } from './store.js';
import type { Codec, ZarrArray } from './zarrita.js';

/** Gives the stored bytes of the chunk at some coordinates, or `undefined` if it was never stored. */
export type ChunkReader = (coordinates: number[]) => Promise<Uint8Array | undefined>;

const MISSING = 2n ** 64n - 1n;
const ENTRY_BYTES = 16;

/** One read keeps the indices of this many shards. */
const MOST_INDICES = 1024;
const COMPARED_BYTES = 4096;

const damaged = (path: string, detail: string, cause?: unknown): Error =>
  new RangeError(`The shard ${path} is cut short or malformed: ${detail}.`, { cause });

interface Index {
  /** An offset and a length for each inner chunk. */
  readonly entries: Layout;
  /** Where the last inner chunk ends. */
  readonly end: number;
  /** Settles once the shard is known to reach `end`. */
  isWhole?: Promise<void>;
}

function readIndexChain(codecs: unknown, rank: number): Chain {
  const chain = readChain(readCodecs(codecs), readDataType('uint64'), [...Array(rank).keys()], 3);
  const other = [...chain.arrayCodecs, ...chain.byteCodecs].find(({ name }) => name !== 'bytes' && name !== 'crc32c');
  if (other) throw unsupported(`the codec ${show(other.name)} on the index of a shard`);
  return chain;
}

/**
 * zarrita's store of files pads a range with zeros past the file's end. A shard's true last bytes show that it was not,
 * unless they are all zeros. Failing that, the whole shard is fetched to learn its length.
 */
async function checkLength(store: ZarrStore, path: string, end: number, signal: Signal): Promise<void> {
  const length = Math.min(end - ENTRY_BYTES, COMPARED_BYTES);
  const [last, expected] = await Promise.all([
    getBytes(store, path, signal, { suffixLength: length }).catch(() => undefined),
    getBytes(store, path, signal, { offset: end - length, length }),
  ]);
  if (expected?.some((byte) => byte !== 0) && haveSameBytes(last, expected)) return;
  const size = (await getBytes(store, path, signal))?.length ?? 0;
  if (size < end) throw damaged(path, `it has ${size} bytes, but its index needs ${end}`);
}

/**
 * Returns a function that makes a reader of inner chunks, for one read. A shard holds `counts` of them along each axis, and
 * stores its axes in `order`.
 */
export function createShardReaders(
  array: ZarrArray,
  { configuration }: Codec,
  counts: readonly number[],
  order: readonly number[],
  pathOf: (coordinates: number[]) => string,
): (signal: Signal) => ChunkReader {
  const store = array.store as ZarrStore;
  const { index_codecs: codecs, index_location: location = 'end' } = configuration;
  if (location !== 'start' && location !== 'end') throw unsupported(`the index_location ${show(location)}`);
  const shape = [...order.map((axis) => counts[axis]), 2];
  const chain = readIndexChain(codecs, shape.length);
  const codec = createChunkCodec(array, chain, readDataType('uint64'), shape);
  const indexBytes = ENTRY_BYTES * countOf(counts) + CHECKSUM_BYTES * chain.byteCodecs.length;
  const entryAt = ({ data, strides }: Layout, position: number): bigint[] =>
    [position, position + (strides.at(-1) as number)].map((at) => (data as BigUint64Array)[at]);

  async function loadIndex(path: string, signal: Signal): Promise<Index | undefined> {
    const bytes = await getBytes(
      store,
      path,
      signal,
      location === 'start' ? { offset: 0, length: indexBytes } : { suffixLength: indexBytes },
    );
    if (!bytes) return undefined;
    const entries = await codec.decode(bytes).catch((cause) => {
      throw damaged(path, `of its index, ${cause.message}`, cause);
    });
    let end = 0;
    // With no checksum, only entries that make no sense show that the index is not where it should be.
    forEachPosition({ shape: shape.slice(0, -1), strides: entries.strides, offset: 0 }, 'row-major', (position) => {
      const [offset, length] = entryAt(entries, position);
      if (offset === MISSING && length === MISSING) return;
      const isSound =
        length > 0n && offset + length <= Number.MAX_SAFE_INTEGER && (location === 'end' || offset >= indexBytes);
      if (!isSound) throw damaged(path, `its index has a chunk of ${length} bytes at ${offset}`);
      end = Math.max(end, Number(offset + length));
    });
    return { entries, end };
  }

  return (signal) => {
    const indices = new Map<string, Promise<Index | undefined>>();
    return async (coordinates) => {
      const path = pathOf(coordinates.map((at, axis) => Math.floor(at / counts[axis])));
      if (!indices.has(path)) {
        if (indices.size === MOST_INDICES) indices.delete(indices.keys().next().value as string);
        indices.set(path, loadIndex(path, signal));
      }
      const index = await indices.get(path);
      if (!index) return undefined;
      const position = order.reduce(
        (sum, axis, i) => sum + (coordinates[axis] % counts[axis]) * index.entries.strides[i],
        0,
      );
      const [offset, length] = entryAt(index.entries, position);
      if (offset === MISSING) return undefined;
      const bytes = await getBytes(store, path, signal, { offset: Number(offset), length: Number(length) });
      if (bytes?.length !== Number(length)) throw damaged(path, `it lacks the ${length} bytes at ${offset}`);
      // A server does not pad, and an index at the end was itself the shard's last bytes.
      const mayBePadded = location === 'start' && bytes.at(-1) === 0 && !('url' in store) && !store.isExact;
      if (mayBePadded) await (index.isWhole ??= checkLength(store, path, index.end, signal));
      return bytes;
    };
  };
}
