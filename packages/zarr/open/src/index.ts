import { expect, isObject } from '@ndkit/core-checks';
import { DTYPES } from '@ndkit/core-dtypes';
import { storedInChunks } from '@ndkit/core-storage';
import type { DType, FileArray } from '@ndkit/types';
import { findWriter, loadChunk, type ZarrArray } from './chunks.js';

export type { ZarrArray } from './chunks.js';

/** The dtype for zarrita's name of one. */
export type ZarrDType<Name> = string extends Name ? DType : Name extends DType ? Name : 'generic';

/**
 * Wraps an array that zarrita has opened, so that `read` and `write` take NumPy's whole index on it. zarrita does the
 * stores, codecs and shards. A chunk that was never stored holds the fill value, and one that is cut short is an error.
 * Text is read as a generic array. Sharded arrays and text can only be read.
 *
 * @example
 * import * as zarr from 'zarrita';
 *
 * const x = openZarr(await zarr.create(zarr.root(new Map()), { shape: [4, 4], chunkShape: [2, 2], dtype: 'int32' }));
 * await write(x, 7, [0, 3], [3, 0]);
 * ndarray2array(await read(x, '::-3, 0')); // => [7, 0]
 */
export function openZarr<A extends ZarrArray>(array: A): FileArray<ZarrDType<A['dtype']>, number> {
  expect(isObject(array) && typeof array.getChunk === 'function', 'array', 'an array that zarrita has opened', array);
  const dtype = DTYPES.find((name) => name === array.dtype) ?? 'generic';
  const writer = findWriter(array, dtype);
  const isWritable = typeof writer !== 'string';
  return storedInChunks({
    shape: array.shape.slice(),
    dtype,
    chunkShape: array.chunks.slice(),
    whyReadOnly: isWritable ? undefined : writer,
    load: (coordinates, signal) => loadChunk(array, dtype, coordinates, signal),
    store: async (coordinates, chunk) => isWritable && writer(coordinates, chunk),
  }) as never;
}

export default openZarr;
