import {
  checkRank,
  expect,
  expectFunction,
  expectShape,
  isCollection,
  isListOf,
  isObject,
  isPlainObject,
  isSize,
  readOptions,
} from '@ndkit/core-checks';
import { packNested, reshapeLayout } from '@ndkit/core-create';
import { isSafeCast, kindOf, toDType } from '@ndkit/core-dtypes';
import {
  checkFitsBuffer,
  countOf,
  formatShape,
  haveSameShape,
  isNdarray,
  type Layout,
  layoutOf,
} from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { clippedShape, type Grid, storedInChunks } from '@ndkit/core-storage';
import { from } from '@ndkit/ndarray-from';
import type { DType, NDArray, Signal, StoredArray } from '@ndkit/types';

/** What `chunked` needs. Coordinates count chunks, so the chunk at `[2, 0]` starts at row `2 * chunkShape[0]`. */
export interface ChunkedSource<D extends DType = DType, S extends ArrayLike<number> = ArrayLike<number>> {
  shape: S;
  dtype: D;
  chunkShape: ArrayLike<number>;
  /**
   * Gives a chunk, or a promise of one: its row-major elements in a typed array, or anything that `from` reads. At the
   * array's far edges it may be whole or cut to the array. It is never written to.
   */
  readChunk(coordinates: number[], options: { signal: Signal }): unknown;
  /** Stores a chunk: a new, contiguous, row-major array, cut to the array at its far edges. Without this, `write` throws. */
  writeChunk?(coordinates: number[], chunk: NDArray<D, S['length']>, options: { signal: Signal }): unknown;
}

function toLayout(chunk: object, dtype: DType, shapes: readonly (readonly number[])[]): Layout {
  if (isNdarray(chunk)) return layoutOf(chunk);
  // `from` checks the data against the dtype, and wraps raw bits, bytes and parts.
  if (!isCollection(chunk)) {
    return layoutOf(from('dtype' in chunk || !('shape' in chunk && 'data' in chunk) ? chunk : { ...chunk, dtype }));
  }
  if (Array.isArray(chunk) && dtype !== 'generic' && chunk.some(isCollection)) return packNested(chunk, dtype);
  const lanes = kindOf(dtype) === 'complex' && ArrayBuffer.isView(chunk) ? 2 : 1;
  const shape = shapes.find((candidate) => countOf(candidate) * lanes === chunk.length) ?? [chunk.length / lanes];
  return Array.isArray(chunk) && dtype !== 'generic'
    ? reshapeLayout(packNested(chunk, dtype), shape, 'row-major')
    : layoutOf(from({ data: chunk, dtype, shape }));
}

function checkChunk(grid: Pick<Grid, 'shape' | 'dtype' | 'chunkShape'>, coordinates: number[], chunk: unknown): Layout {
  const { dtype, chunkShape } = grid;
  const shapes = [chunkShape, clippedShape(grid, coordinates)];
  try {
    expect(isObject(chunk), 'it', 'an array', chunk);
    const layout = toLayout(chunk, dtype, shapes);
    checkFitsBuffer(layout);
    if (!shapes.some((shape) => haveSameShape(shape, layout.shape))) {
      throw new RangeError(
        `Expected shape ${[...new Set(shapes.map(formatShape))].join(' or ')}, but got ${formatShape(layout.shape)}.`,
      );
    }
    if (!isSafeCast(layout.dtype, dtype)) throw new TypeError(`Expected ${dtype}, but got ${layout.dtype}.`);
    return layout;
  } catch (cause) {
    throw new Error(`The chunk at ${formatShape(coordinates)} is cut short or malformed. ${(cause as Error).message}`, {
      cause,
    });
  }
}

/**
 * Makes a stored array of any source of chunks on a regular grid, such as an HDF5 dataset or a set of tiles.
 *
 * @example
 * const x = chunked({
 *   shape: [1e6, 1e6],
 *   dtype: 'int32',
 *   chunkShape: [10, 10],
 *   readChunk: ([row, column]) => new Int32Array(100).fill(row + column),
 * });
 * ndarray2array(await read(x, [0, 25, -1], 10)); // => [1, 3, 100000]
 */
export function chunked<D extends DType, const S extends ArrayLike<number>>(
  source: ChunkedSource<D, S>,
): StoredArray<D, S['length']> {
  expect(isObject(source), 'the source', 'an object with shape, dtype, chunkShape and readChunk', source);
  // A class may have other members, but a misspelt key in a literal must not be ignored.
  if (isPlainObject(source as unknown)) {
    readOptions(source, 'shape', 'dtype', 'chunkShape', 'readChunk', 'writeChunk');
  }
  expectShape(source.shape);
  const shape = Array.from(source.shape);
  checkRank(shape.length);
  const isValid =
    isListOf(source.chunkShape, isSize) && source.chunkShape.length === shape.length && countOf(source.chunkShape) > 0;
  expect(isValid, 'chunkShape', `${shape.length} positive integers`, source.chunkShape);
  expectFunction(source.readChunk, 'readChunk');
  if (source.writeChunk !== undefined) expectFunction(source.writeChunk, 'writeChunk');
  const grid = { shape, dtype: toDType(source.dtype), chunkShape: Array.from(source.chunkShape) };
  const load: Grid['load'] = async (coordinates, signal) =>
    checkChunk(grid, coordinates, await source.readChunk([...coordinates], { signal }));
  const store: Grid['store'] = async (coordinates, chunk, { signal, willStore }) => {
    willStore();
    return source.writeChunk?.(coordinates, wrap(chunk), { signal });
  };
  const whyReadOnly = source.writeChunk ? undefined : 'Give chunked a writeChunk function.';
  const stored = storedInChunks({ ...grid, whyReadOnly, openChunks: async () => ({ ...grid, load, store }) });
  return stored as StoredArray as StoredArray<D, S['length']>;
}

export default chunked;
