// Splits a selection of a flat file, whose chunks are byte ranges. Near ranges are merged, and small ones go in batches.
import { allocateMemory } from '@ndkit/core-kernel';
import { contiguousLayout, contiguousStrides, countOf } from '@ndkit/core-layout';
import { type ByteSource, type Costs, inSession } from '@ndkit/core-sources';
import type { Collection } from '@ndkit/types';
import { type Dimension, sortDimension } from './dimensions.js';
import { type Job, type Storage, Stored } from './stored-array.js';
import { isListed, partOfWalk, positionIn, type Walk, weighted } from './walks.js';

/** A contiguous array, from the byte `start` of a source on. */
export interface Flat extends Omit<Storage, 'run'> {
  readonly source: ByteSource;
  readonly start: number;
  readonly elementBytes: number;
  /** Whether the bytes need no decoding, and so can be read straight into a result. */
  readonly isVerbatim?: boolean;
  /** Whether no one else writes the file, so that a write may read the bytes between its elements and store them again. */
  readonly isExclusive?: boolean;
  /** The elements in some bytes, which it may change in place. */
  decode(bytes: Uint8Array, count: number): Collection;
  /** Undoes what `decode` did to the bytes. */
  encode?(bytes: Uint8Array): void;
}

/** A dimension as ascending offsets, in elements. */
interface Course {
  readonly count: number;
  readonly offsets: Walk;
  readonly places: Walk;
}

/** Ranges that lie end to end in memory, and the run of the cut dimension that they hold, with where each of it is. */
interface Batch {
  readonly ranges: number[];
  readonly first: number;
  readonly count: number;
  readonly packed: Walk;
  readonly length: number;
}

const ONE: Course = { count: 1, offsets: { start: 0, step: 1 }, places: { start: 0, step: 0 } };

/** Outermost first. */
function toCourses({ shape, order }: Flat, { dimensions, isWrite }: Job): Course[] {
  const strides = contiguousStrides(shape, order);
  const stridesOf = ({ axes }: Dimension): number[] => axes.map((axis) => strides[axis]);
  const offsetsOf = (dimension: Dimension): Walk => weighted(dimension.subscripts, stridesOf(dimension));
  const courses = dimensions
    .toSorted((a, b) => Math.max(...stridesOf(b)) - Math.max(...stridesOf(a)))
    .map((dimension) => sortDimension(dimension, offsetsOf(dimension), isWrite))
    .map((dimension) => ({ count: dimension.count, offsets: offsetsOf(dimension), places: dimension.places }));
  return courses.length > 0 ? courses : [ONE];
}

function widestStep({ count, offsets }: Course): number {
  if (!isListed(offsets)) return count > 1 ? offsets.step : 0;
  return offsets.reduce((widest, offset, i) => Math.max(widest, i && offset - offsets[i - 1]), 0);
}

/** The dimension to cut, and the elements that those inside it span. They are read whole, gaps and all, as one block. */
function findCut(courses: readonly Course[], { gap, mostBytes }: Costs): [cut: number, span: number] {
  let span = 1;
  for (let cut = courses.length - 1; ; cut--) {
    const { count, offsets } = courses[cut];
    const wider = positionIn(offsets, count - 1) - positionIn(offsets, 0) + span;
    if (cut === 0 || wider > mostBytes || widestStep(courses[cut]) - span > gap) return [cut, span];
    span = wider;
  }
}

/** The blocks along the cut dimension from `first` on that make one piece. Everything is in elements. */
function nextBatch(
  { count, offsets }: Course,
  first: number,
  span: number,
  { gap, mostBytes, mostRanges }: Costs,
): Batch {
  if (!isListed(offsets) && offsets.step - span <= gap) {
    const taken = Math.min(count - first, Math.floor((mostBytes - span) / offsets.step) + 1);
    const length = (taken - 1) * offsets.step + span;
    return {
      ranges: [positionIn(offsets, first), length, 0],
      first,
      count: taken,
      packed: { start: 0, step: offsets.step },
      length,
    };
  }
  const ranges: number[] = [];
  const packed: number[] = [];
  let length = 0;
  for (let i = first, end = -Infinity; i < count; i++) {
    const offset = positionIn(offsets, i);
    const isNear = offset - end <= gap;
    const added = isNear ? offset + span - end : span;
    if (length + added > mostBytes || (!isNear && ranges.length === 3 * mostRanges)) break;
    if (isNear) ranges[ranges.length - 2] += added;
    else ranges.push(offset, span, length);
    length += added;
    end = offset + span;
    packed.push(length - span);
  }
  const isEven = ranges.length === 3 * packed.length;
  return {
    ranges,
    first,
    count: packed.length,
    packed: isEven ? { start: 0, step: span } : new Float64Array(packed),
    length,
  };
}

/** Each batch, with the offset and the place that the dimensions outside the cut add to it. */
function* listBatches(
  courses: readonly Course[],
  span: number,
  costs: Costs,
  offset: number,
  place: number,
): Generator<[Batch, number, number]> {
  const [course, ...inner] = courses;
  for (let i = 0; i < course.count;) {
    if (inner.length > 0) {
      yield* listBatches(
        inner,
        span,
        costs,
        offset + positionIn(course.offsets, i),
        place + positionIn(course.places, i++),
      );
    } else {
      const batch = nextBatch(course, i, span, costs);
      i += batch.count;
      yield [batch, offset, place];
    }
  }
}

/** Whether a block has no gaps, and its elements are in the same order in the file as in memory. */
function isSolid(inner: readonly Course[], span: number): boolean {
  const isAlike = ({ count, offsets, places }: Course): boolean =>
    count === 1 || (!isListed(offsets) && !isListed(places) && offsets.step === places.step);
  return inner.every(isAlike) && countOf(inner.map(({ count }) => count)) === span;
}

/** Sends each range of a batch of solid blocks straight to its place, if no range would need splitting. Returns whether it did. */
function redirect({ ranges, count, packed }: Batch, span: number, places: Walk): boolean {
  const isOneRun =
    ranges.length === 3 && !isListed(packed) && packed.step === span && !isListed(places) && places.step === span;
  if (!isOneRun && ranges.length < 3 * count) return false;
  for (let i = 0; i < ranges.length; i += 3) ranges[i + 2] = positionIn(places, i / 3);
  return true;
}

function runOnRanges(flat: Flat, job: Job): Promise<void> {
  const { source, start, elementBytes, dtype } = flat;
  const { isWrite, team } = job;
  const width = elementBytes || 1;
  const costs = {
    gap: isWrite && !flat.isExclusive ? 0 : source.gap / width,
    mostBytes: Math.ceil(source.mostBytes / width),
    mostRanges: source.mostRanges,
  };
  const courses = toCourses(flat, job);
  const total = countOf(courses.map(({ count }) => count));
  const [cut, span] = findCut(courses, costs);
  const inner = courses.slice(cut + 1);
  const innerWalks = inner.map(({ count, offsets }) => partOfWalk(offsets, 0, count, positionIn(offsets, 0)));
  const innerStart = inner.reduce((sum, { offsets }) => sum + positionIn(offsets, 0), 0);
  const batches = listBatches(courses.slice(0, cut + 1), span, costs, innerStart, 0);
  const innerPlace = inner.reduce((sum, { places }) => sum + positionIn(places, 0), 0);
  const { buffer } = job.memory.data as Uint8Array;
  const result =
    !isWrite && flat.isVerbatim && buffer.byteLength < 2 ** 32 && isSolid(inner, span) && new Uint8Array(buffer);
  const rooms: Uint8Array[] = [];

  const purpose = isWrite ? 'write' : total >= countOf(flat.shape) ? 'readAll' : 'read';
  return inSession(source, team.signal, purpose, (session) =>
    // Pieces of a write may share the bytes between their elements, so they go one at a time.
    team.forEach(
      batches,
      isWrite || source.isSequential ? 1 : job.concurrency,
      async ([batch, offset, place], lane) => {
        const { ranges } = batch;
        const counts = [batch.count, ...inner.map(({ count }) => count)];
        const cutPlaces = partOfWalk(courses[cut].places, batch.first, batch.count, -place);
        const isDirect = result && redirect(batch, span, partOfWalk(cutPlaces, 0, batch.count, -innerPlace));
        for (let i = 0; i < ranges.length; i++) {
          ranges[i] = ranges[i] * elementBytes + (i % 3 === 0 ? start + offset * elementBytes : 0);
        }
        if (isDirect) {
          await session.read(result, ranges);
          return job.report(counts, total);
        }
        const size = batch.length * elementBytes;
        if (!(rooms[lane]?.length >= size)) rooms[lane] = new Uint8Array(allocateMemory(size, 1, true));
        const bytes = rooms[lane].subarray(0, size);
        const isCovered = isWrite && countOf(counts) === batch.length;
        if (!isCovered && size > 0) await session.read(bytes, ranges);

        const data = contiguousLayout(dtype, flat.decode(bytes, batch.length), [batch.length]);
        job.move(counts, [data, [batch.packed, ...innerWalks]], [cutPlaces, ...inner.map(({ places }) => places)]);
        if (isWrite) {
          flat.encode?.(bytes);
          job.willStore();
          await session.write?.(bytes, ranges);
        }
        job.report(counts, total);
      },
    ),
  );
}

export function storedInRanges(flat: Flat): Stored {
  return new Stored({ ...flat, run: (job) => runOnRanges(flat, job) });
}
