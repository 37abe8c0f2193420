// Makes another stored array over the same data, with something put between it and its chunks or bytes.
import { copyLayout } from '@ndkit/core-create';
import type { Layout } from '@ndkit/core-layout';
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

/** A chunk that may be kept, for its source may use the memory again. One that only repeats a fill value is ours already. */
export function keepable(chunk: Layout): Layout {
  const isFill = chunk.strides.length > 0 && chunk.strides.every((stride) => stride === 0);
  return isFill ? chunk : copyLayout(chunk, chunk.dtype, 'row-major');
}
