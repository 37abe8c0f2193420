// Splits a selection by a regular grid of chunks.
import { allocate, copyLayout } from '@ndkit/core-create';
import { contiguousStrides, countOf, type Layout, viewOf } from '@ndkit/core-layout';
import type { Signal } from '@ndkit/types';
import { type Dimension, sortDimension } from './dimensions.js';
import { isListed, partOfPositions, positionIn, type Positions, weighted } from './positions.js';
import { type Job, type Storage, Stored } from './stored-array.js';

/** A source of chunks. Its layouts have the array's dtype, and at least the part of the chunk that is inside the array. */
export interface Grid extends Pick<Storage, 'dtype' | 'shape'> {
  readonly chunkShape: readonly number[];
  load(coordinates: number[], signal: Signal): Promise<Layout>;
  /** Takes a new row-major array of just the part that is inside the array. A grid that is only read needs none. */
  store?(coordinates: number[], chunk: Layout, context: StoreContext): Promise<unknown>;
}

export interface StoreContext {
  readonly signal: Signal;
  /** Whether the write covers only part of the chunk, and so has loaded the rest. */
  readonly wasLoaded: boolean;
  /** To be called just before storage is changed. */
  willStore(): void;
}

/** The run of a dimension that lies in one chunk, and that chunk's coordinates along its axes. */
interface ChunkProjection {
  readonly first: number;
  readonly count: number;
  readonly coordinates: readonly number[];
}

/** The shape of the part of a chunk that is inside the array. */
export function clippedShape(
  { shape, chunkShape }: Pick<Grid, 'shape' | 'chunkShape'>,
  coordinates: readonly number[],
): number[] {
  return chunkShape.map((size, axis) => Math.min(size, shape[axis] - coordinates[axis] * size));
}

/** Keys that put points in the order of their chunks, and are equal only for equal points. */
function keysByChunk({ shape, chunkShape }: Grid, { axes, subscripts }: Dimension): Positions {
  if (!isListed(subscripts[0])) return subscripts[0];
  const sizes = axes.map((axis) => Math.min(chunkShape[axis], shape[axis]));
  const positionLists = subscripts as Float64Array[];
  const digits = [
    ...positionLists.map((positions, i) => positions.map((at) => Math.floor(at / sizes[i]))),
    ...positionLists.map((positions, i) => positions.map((at) => at % sizes[i])),
  ];
  return weighted(
    digits,
    contiguousStrides([...axes.map((axis, i) => Math.ceil(shape[axis] / sizes[i])), ...sizes], 'row-major'),
  );
}

function* listProjections({ chunkShape }: Grid, { count, axes, subscripts }: Dimension): Generator<ChunkProjection> {
  const chunkOf = (point: number, i: number): number =>
    Math.floor(positionIn(subscripts[i], point) / chunkShape[axes[i]]);
  const [positions] = subscripts;
  for (let first = 0, end = 0; first < count; first = end) {
    const coordinates = axes.map((_, i) => chunkOf(first, i));
    if (!isListed(positions)) {
      end = Math.min(Math.ceil(((coordinates[0] + 1) * chunkShape[axes[0]] - positions.start) / positions.step), count);
    } else while (end < count && coordinates.every((chunk, i) => chunkOf(end, i) === chunk)) end++;
    yield { first, count: end - first, coordinates };
  }
}

/** Each chunk that holds a selected element, once, as one projection of each dimension. */
function* listChunks(
  grid: Grid,
  dimensions: readonly Dimension[],
  outer: readonly ChunkProjection[] = [],
): Generator<readonly ChunkProjection[]> {
  if (outer.length === dimensions.length) yield outer;
  else {
    for (const projection of listProjections(grid, dimensions[outer.length])) {
      yield* listChunks(grid, dimensions, [...outer, projection]);
    }
  }
}

function runOnGrid(grid: Grid, job: Job): Promise<void> {
  const { isWrite, tasks } = job;
  const dimensions = job.dimensions.map((dimension) => sortDimension(dimension, keysByChunk(grid, dimension), isWrite));
  const total = countOf(dimensions.map(({ count }) => count));
  return tasks.forEach(listChunks(grid, dimensions), job.concurrency, async (projections) => {
    const coordinates = grid.shape.map(() => 0);
    dimensions.forEach(({ axes }, d) => axes.forEach((axis, i) => (coordinates[axis] = projections[d].coordinates[i])));
    const counts = projections.map(({ count }) => count);
    const shape = isWrite ? clippedShape(grid, coordinates) : grid.chunkShape;
    const isCovered = isWrite && countOf(counts) === countOf(shape);
    let chunk = isCovered ? allocate(grid.dtype, shape, 'row-major', true) : await grid.load(coordinates, tasks.signal);
    // What was loaded may be the store's own memory.
    if (isWrite && !isCovered) {
      chunk = copyLayout(viewOf(chunk, shape, chunk.strides, chunk.offset), grid.dtype, 'row-major');
    }

    const positionLists = dimensions.map(({ axes, subscripts }, d) =>
      weighted(
        axes.map((axis, i) =>
          partOfPositions(subscripts[i], projections[d].first, counts[d], coordinates[axis] * grid.chunkShape[axis]),
        ),
        axes.map((axis) => chunk.strides[axis]),
      ),
    );
    job.move(
      counts,
      [chunk, positionLists],
      dimensions.map(({ places }, d) => partOfPositions(places, projections[d].first, counts[d])),
    );
    if (isWrite) {
      await grid.store?.(coordinates, chunk, { signal: tasks.signal, wasLoaded: !isCovered, willStore: job.willStore });
    }
    job.report(counts, total);
  });
}

export type Chunks = Pick<Grid, 'chunkShape' | 'load' | 'store'>;

export interface Chunked extends Omit<Storage, 'run' | 'order'> {
  /** Gives the chunks, anew for each read or write. */
  openChunks(signal: Signal, isWrite: boolean): Promise<Chunks>;
}

export function storedInChunks(chunked: Chunked): Stored {
  const { dtype, shape, openChunks } = chunked;
  const run = async (job: Job): Promise<void> =>
    runOnGrid({ dtype, shape, ...(await openChunks(job.tasks.signal, job.isWrite)) }, job);
  return new Stored({ ...chunked, order: 'row-major', run });
}
