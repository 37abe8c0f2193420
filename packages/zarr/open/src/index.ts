import { expect, isObject } from '@ndkit/core-checks';
import { DTYPES } from '@ndkit/core-dtypes';
import { storedInChunks, TEXT_IS_READ_ONLY, type WriteQueue } from '@ndkit/core-storage';
import {
  concurrencyFor,
  contextOf,
  createChunkOpener,
  readAxisNames,
  SHARDS_ARE_READ_ONLY,
  toRecord,
  type ZarrArray,
  type ZarrStore,
} from '@ndkit/core-zarr';
import type { DType, FileArray, StoredArray } from '@ndkit/types';

export type { ZarrArray } from '@ndkit/core-zarr';

/** The dtype for zarrita's name of one. */
export type ZarrDType<Name> = string extends Name ? DType : Name extends DType ? Name : 'generic';

const queues = /* @__PURE__ */ new WeakMap<object, Map<string, WriteQueue>>();

/** One queue for each array of a store, however often it is opened. */
function queueOf(array: ZarrArray): WriteQueue {
  const { path } = array.resolve('.');
  const byPath = queues.get(array.store) ?? new Map<string, WriteQueue>();
  const queue = byPath.get(path) ?? {};
  queues.set(array.store, byPath.set(path, queue));
  return queue;
}

function whyReadOnly(array: ZarrArray, dtype: DType): string | undefined {
  const context = contextOf(array);
  if (!(array.store as ZarrStore).set) return 'Its store has no set method.';
  if (dtype === 'generic') return TEXT_IS_READ_ONLY;
  if (!context) return 'Writing needs an array from zarrita 0.7.';
  return context.kind === 'sharded' ? SHARDS_ARE_READ_ONLY : undefined;
}

/**
 * Wraps an array that zarrita has opened, so that `read` and `write` take NumPy's whole index on it. The first of those reads
 * the array's metadata, and refuses by name whatever is not known to be read rightly. A chunk that was never stored holds
 * the fill value, and one that is cut short is an error. Text is read as a generic array. Sharded arrays and text can only
 * be read.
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
  const stored = storedInChunks({
    dtype,
    shape: array.shape.slice(),
    storedType: array.dtype.replace('v2:', ''),
    chunkShape: array.chunks.slice(),
    attributes: toRecord(array.attrs),
    axisNames: readAxisNames(array.dimensionNames, array.shape.length),
    whyReadOnly: whyReadOnly(array, dtype),
    concurrency: concurrencyFor(dtype, array.chunks),
    writes: queueOf(array),
    openChunks: createChunkOpener(array),
  });
  return stored as StoredArray as FileArray<ZarrDType<A['dtype']>, number>;
}

export default openZarr;
