// Works out, from an array's metadata, how its chunks are found and decoded.
import { areSizes, show } from '@ndkit/core-checks';
import { allocate } from '@ndkit/core-create';
import { castScalar } from '@ndkit/core-dtypes';
import { formatShape, type Layout, readElement, writeElement } from '@ndkit/core-layout';
import type { Signal } from '@ndkit/types';
import { type Chain, readChain, shortName, transposed } from './chain.js';
import { type ChunkCodec, createChunkCodec } from './chunk-codec.js';
import { readDataType } from './data-types.js';
import { readFillValue } from './fill-value.js';
import { isSharding, type Metadata, readCodecs } from './metadata.js';
import { unsupported } from './refusal.js';
import { type ChunkReader, createShardReaders } from './shards.js';
import { getBytes, type ZarrStore } from './store.js';
import { type Context, contextOf, type ZarrArray } from './zarrita.js';

export interface Format {
  readonly chunkShape: readonly number[];
  readonly codec: ChunkCodec;
  /** The fill value at rank 0, or why it is not known. */
  readonly fill: Layout | Error;
  /** What zarrita would misread if it were left to itself. */
  readonly misread: readonly string[];
  readonly canEncode: boolean;
  pathOf(coordinates: number[]): string;
  createReader(signal: Signal): ChunkReader;
}

type Chunking = Pick<Format, 'chunkShape' | 'createReader'> & { readonly chain: Chain };

function readSharded(
  array: ZarrArray,
  { codecs, dataType, gridShape }: Metadata,
  at: number,
  pathOf: Format['pathOf'],
): Chunking {
  const sharding = codecs[at];
  const before = codecs.slice(0, at).filter((codec) => shortName(codec) !== 'bitround');
  const outside = [...before.filter(({ name }) => name !== 'transpose'), ...codecs.slice(at + 1)];
  if (outside.length > 0) throw unsupported(`the codec ${show(outside[0].name)} around sharding_indexed`);
  const axes = [...gridShape.keys()];
  const order = before.reduce(transposed, axes);
  const inner = sharding.configuration.chunk_shape;
  if (!areSizes(inner)) throw unsupported(`inner chunks of shape ${show(inner)}`);
  const chunkShape = axes.map((axis) => inner[order.indexOf(axis)]);
  const counts = gridShape.map((size, axis) => size / chunkShape[axis]);
  if (inner.length !== axes.length || !counts.every(Number.isInteger)) {
    throw unsupported(`inner chunks of shape ${formatShape(inner)} that do not divide its shards`);
  }
  const chain = readChain(readCodecs(sharding.configuration.codecs), readDataType(dataType), order, 3);
  const misread = order.some((axis, i) => axis !== i) ? ['a transpose before sharding_indexed'] : chain.misread;
  return {
    chunkShape,
    chain: { ...chain, misread },
    createReader: createShardReaders(array, sharding, counts, order, pathOf),
  };
}

function readPlain(
  array: ZarrArray,
  { codecs, dataType, gridShape, version }: Metadata,
  pathOf: Format['pathOf'],
): Chunking {
  return {
    chunkShape: gridShape,
    chain: readChain(codecs, readDataType(dataType), [...gridShape.keys()], version),
    createReader: (signal) => (coordinates) => getBytes(array.store as ZarrStore, pathOf(coordinates), signal),
  };
}

/** Whether zarrita's fill value, once it is stored, is the right one. */
function isSameFill({ dtype, data }: Layout, theirs: unknown): boolean {
  const stored = allocate(dtype, [], 'row-major');
  writeElement(stored.data, 0, castScalar(theirs, dtype));
  return Object.is(readElement(stored.data, 0), readElement(data, 0));
}

/** Throws for anything in the metadata that is not known to be read rightly. */
export function readFormat(array: ZarrArray, metadata: Metadata): Format {
  const type = readDataType(metadata.dataType);
  const { encodeChunkKey } = contextOf(array) as Context;
  // `resolve` parses two URLs, which takes longer than the rest of the work on a small chunk.
  const folder = array.resolve('.').path;
  const pathOf = (coordinates: number[]): string => folder + encodeChunkKey(coordinates);
  const shardingAt = metadata.codecs.findIndex(isSharding);
  const { chunkShape, chain, createReader } =
    shardingAt >= 0 ? readSharded(array, metadata, shardingAt, pathOf) : readPlain(array, metadata, pathOf);
  return {
    chunkShape,
    codec: createChunkCodec(array, chain, type, chunkShape),
    fill: readFillValue(metadata, type),
    misread: chain.misread,
    canEncode: chain.arrayCodecs.every((codec) => ['delta', 'bytes'].includes(shortName(codec))),
    pathOf,
    createReader,
  };
}

/** As `readFormat`, for an array that zarrita has opened, and so has its own idea of. */
export function readOpenedFormat(array: ZarrArray, context: Context, metadata: Metadata): Format {
  const isSame =
    readDataType(metadata.dataType).name === array.dtype &&
    metadata.gridShape.length === array.shape.length &&
    metadata.codecs.some(isSharding) === (context.kind === 'sharded');
  if (!isSame) {
    throw new Error('The Zarr array has changed since it was opened: its metadata is another. Open it again.');
  }
  const format = readFormat(array, metadata);
  const isFillMisread = format.fill instanceof Error || !isSameFill(format.fill, context.fillValue);
  return isFillMisread
    ? { ...format, misread: [...format.misread, `the fill_value ${show(metadata.fillValue)}`] }
    : format;
}
