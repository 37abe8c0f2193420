// Makes another stored array over the same data, with something put between it and its chunks or bytes.
import { copyLayout } from '@ndkit/core-create';
import { broadcastTo, type Layout, viewOf } from '@ndkit/core-layout';
import type { ByteSource } from '@ndkit/core-sources';
import { type Chunked, storedInChunks } from './grid.js';
import { type Flat, storedInRanges } from './ranges.js';
import { Stored } from './stored-array.js';

export interface Layer {
  overChunks(chunked: Chunked): Chunked['openChunks'];
  overBytes(flat: Flat): ByteSource;
}

/** The new array takes turns with the writes of `x`. */
export function withLayer(x: unknown, layer: Layer): Stored {
  const storage = Stored.storageOf(x) as unknown as Chunked | Flat;
  return 'openChunks' in storage
    ? storedInChunks({ ...storage, openChunks: layer.overChunks(storage) })
    : storedInRanges({ ...storage, source: layer.overBytes(storage) });
}

/** Whether a chunk only repeats one value, as one that was never stored does. */
export const isFill = ({ strides }: Layout): boolean => strides.length > 0 && strides.every((stride) => stride === 0);

/** A copy of a chunk that may be kept, for its source may use the memory again. */
export function keepable(chunk: Layout): Layout {
  const copied = copyLayout(isFill(chunk) ? viewOf(chunk, [], [], chunk.offset) : chunk, chunk.dtype, 'row-major');
  return broadcastTo(copied, chunk.shape);
}
