// A Zarr array as a grid of chunks to load and store.
import { show } from '@ndkit/core-checks';
import { allocate } from '@ndkit/core-create';
import { transfer } from '@ndkit/core-kernel';
import { broadcastTo, countOf, formatShape, haveSameShape, type Layout, viewOf } from '@ndkit/core-layout';
import type { Chunked, Chunks } from '@ndkit/core-storage';
import { toLayout } from './chunk-codec.js';
import { readDataType } from './data-types.js';
import { type Format, readOpenedFormat } from './format.js';
import { loadMetadata } from './metadata.js';
import { unsupported } from './refusal.js';
import { checkFresh, request, setBytes, type ZarrStore } from './store.js';
import { contextOf, isExtended, type ZarrArray } from './zarrita.js';

/** zarrita's message names only the codec, and its cause the fault. */
async function decoding(coordinates: number[], decode: () => Layout | Promise<Layout>): Promise<Layout> {
  try {
    return await decode();
  } catch (cause) {
    const { message = show(cause), cause: inner } = Object(cause) as Partial<Error>;
    if (inner instanceof EvalError) {
      throw new TypeError(
        `${message}: it needs eval, which is forbidden here. A content policy must allow 'unsafe-eval'.`,
        { cause },
      );
    }
    const detail = inner instanceof Error ? `${message} (${inner.message})` : message;
    throw new RangeError(`The chunk at ${formatShape(coordinates)} is cut short or malformed: ${detail}.`, { cause });
  }
}

/** Takes chunks from the array's own `getChunk`, as they come. */
function loaderFrom(array: ZarrArray): Chunks['load'] {
  return async (coordinates, signal) => {
    const chunk = await request(formatShape(coordinates), signal, () => array.getChunk(coordinates, { signal }));
    return decoding(coordinates, () => toLayout({ ...chunk, shape: array.chunks }, readDataType(array.dtype)));
  };
}

function fillOf({ fill }: Format): Layout {
  if (fill instanceof Error) throw fill;
  return fill;
}

function storerFor(array: ZarrArray, format: Format): Chunks['store'] {
  const { chunkShape, codec } = format;
  return async (coordinates, chunk, { signal, wasLoaded, willStore }) => {
    const whole = allocate(chunk.dtype, [countOf(chunkShape)], 'row-major', true);
    if (!haveSameShape(chunk.shape, chunkShape)) transfer(whole, fillOf(format));
    transfer(viewOf(whole, chunk.shape, codec.strides, 0), chunk);
    const bytes = await codec.encode(whole.data);
    willStore();
    await setBytes(array.store as ZarrStore, format.pathOf(coordinates), bytes, wasLoaded, signal);
  };
}

function checkWritable(format: Format | undefined): asserts format is Format {
  const reason = !format
    ? 'its store has no metadata for it'
    : !format.canEncode
      ? 'one of its filters rounds, scales or casts, and zarrita can only decode those'
      : format.fill instanceof Error && format.fill.message;
  if (reason) {
    throw new Error(
      `Cannot write to this Zarr array, and nothing was stored: ${reason}. Copy it to an array that zarrita has created.`,
    );
  }
}

/** Returns what gives an array's chunks for each read or write. Unless its format is `known`, the first call reads its metadata. */
export function createChunkOpener(array: ZarrArray, known?: Format): Chunked['openChunks'] {
  const context = contextOf(array);
  return async (signal, isWrite) => {
    checkFresh(array.store as ZarrStore);
    const metadata = context && !known && (await loadMetadata(array, context, signal));
    if (metadata) known = readOpenedFormat(array, context, metadata);
    const format = known;
    if (isWrite) checkWritable(format);
    const isOwn = format !== undefined && !isExtended(array);
    if (format && !isOwn && format.misread.length > 0) {
      throw unsupported(`both an array extension and ${format.misread[0]}`);
    }
    const loadGiven = loaderFrom(array);
    if (!format || (!isOwn && !isWrite)) return { chunkShape: array.chunks.slice(), load: loadGiven };

    const { chunkShape, codec } = format;
    const readChunk = format.createReader(signal);
    return {
      chunkShape,
      async load(coordinates) {
        const bytes = await readChunk(coordinates);
        if (bytes) return decoding(coordinates, () => codec.decode(bytes));
        return isOwn ? broadcastTo(fillOf(format), chunkShape) : loadGiven(coordinates, signal);
      },
      store: storerFor(array, format),
    };
  };
}
