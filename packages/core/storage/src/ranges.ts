// Splits a selection of a flat file, whose chunks are byte ranges. Near ranges are merged, and small ones go in batches.
import { allocateMemory, typedCopy } from '@ndkit/core-allocate';
import { decodePayload, elementBytesOf, type Encoding, isVerbatim, swapIfForeign } from '@ndkit/core-bytes';
import { contiguousLayout, contiguousStrides, countOf } from '@ndkit/core-layout';
import { type ByteSource, type Costs, inSession } from '@ndkit/core-sources';
import type { Collection } from '@ndkit/types';
import { type Dimension, sortDimension } from './dimensions.js';
import { isListed, partOfPositions, positionIn, type Positions, weighted } from './positions.js';
import { type Job, type Storage, Stored } from './stored-array.js';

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

/** How the bytes of a flat file become elements, and back. */
export type Codec = Pick<Flat, 'dtype' | 'elementBytes' | 'isVerbatim' | 'decode' | 'encode'>;

export const codecOf = (encoding: Encoding): Codec => ({
  dtype: encoding.dtype,
  elementBytes: elementBytesOf(encoding),
  isVerbatim: isVerbatim(encoding),
  decode: (bytes, count) => decodePayload(encoding, bytes, count, true),
  encode: (bytes) => swapIfForeign(encoding, bytes),
});

/** A dimension as ascending offsets, in elements. */
interface AxisRun {
  readonly count: number;
  readonly offsets: Positions;
  readonly places: Positions;
}

/** Ranges that lie end to end in memory, and the run of the cut dimension that they hold, with where each of it is. */
interface Batch {
  readonly ranges: number[];
  readonly first: number;
  readonly count: number;
  readonly packed: Positions;
  readonly length: number;
}

const ONE: AxisRun = { count: 1, offsets: { start: 0, step: 1 }, places: { start: 0, step: 0 } };

/** Outermost first. */
function toAxisRuns({ shape, order }: Flat, { dimensions, isWrite }: Job): AxisRun[] {
  const strides = contiguousStrides(shape, order);
  const stridesOf = ({ axes }: Dimension): number[] => axes.map((axis) => strides[axis]);
  const axisRuns = dimensions
    .toSorted((a, b) => Math.max(...stridesOf(b)) - Math.max(...stridesOf(a)))
    .map((dimension) => {
      const keys = weighted(dimension.subscripts, stridesOf(dimension));
      // The offsets are sorted in place of the subscripts, which are no longer needed.
      const { count, subscripts, places } = sortDimension({ ...dimension, subscripts: [keys] }, keys, isWrite);
      return { count, offsets: subscripts[0], places };
    });
  return axisRuns.length > 0 ? axisRuns : [ONE];
}

function widestStep({ count, offsets }: AxisRun): number {
  if (!isListed(offsets)) return count > 1 ? offsets.step : 0;
  return offsets.reduce((widest, offset, i) => Math.max(widest, i && offset - offsets[i - 1]), 0);
}

/** The dimension to cut, and the elements that those inside it span. They are read whole, gaps and all, as one block. */
function findCut(axisRuns: readonly AxisRun[], { gap, mostBytes }: Costs): [cut: number, span: number] {
  let span = 1;
  for (let cut = axisRuns.length - 1; ; cut--) {
    const { count, offsets } = axisRuns[cut];
    const wider = positionIn(offsets, count - 1) - positionIn(offsets, 0) + span;
    if (cut === 0 || wider > mostBytes || widestStep(axisRuns[cut]) - span > gap) return [cut, span];
    span = wider;
  }
}

/** The blocks along the cut dimension from `first` on that make one piece. Everything is in elements. */
function nextBatch(
  { count, offsets }: AxisRun,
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
    packed: isEven ? { start: 0, step: span } : typedCopy(Float64Array, packed),
    length,
  };
}

/** Each batch, with the offset and the place that the dimensions outside the cut add to it. */
function* listBatches(
  axisRuns: readonly AxisRun[],
  span: number,
  costs: Costs,
  offset: number,
  place: number,
): Generator<[Batch, number, number]> {
  const [axisRun, ...inner] = axisRuns;
  for (let i = 0; i < axisRun.count;) {
    if (inner.length > 0) {
      yield* listBatches(
        inner,
        span,
        costs,
        offset + positionIn(axisRun.offsets, i),
        place + positionIn(axisRun.places, i++),
      );
    } else {
      const batch = nextBatch(axisRun, i, span, costs);
      i += batch.count;
      yield [batch, offset, place];
    }
  }
}

/** Whether a block has no gaps, and its elements are in the same order in the file as in memory. */
function isSolid(inner: readonly AxisRun[], span: number): boolean {
  const isAlike = ({ count, offsets, places }: AxisRun): boolean =>
    count === 1 || (!isListed(offsets) && !isListed(places) && offsets.step === places.step);
  return inner.every(isAlike) && countOf(inner.map(({ count }) => count)) === span;
}

/** Sends each range of a batch of solid blocks straight to its place, if no range would need splitting. Returns whether it did. */
function redirect({ ranges, count, packed }: Batch, span: number, places: Positions): boolean {
  const isOneRun =
    ranges.length === 3 && !isListed(packed) && packed.step === span && !isListed(places) && places.step === span;
  if (!isOneRun && ranges.length < 3 * count) return false;
  for (let i = 0; i < ranges.length; i += 3) ranges[i + 2] = positionIn(places, i / 3);
  return true;
}

function runOnRanges(flat: Flat, job: Job): Promise<void> {
  const { source, start, elementBytes, dtype } = flat;
  const { isWrite, tasks } = job;
  const width = elementBytes || 1;
  const costs = {
    gap: isWrite && !flat.isExclusive ? 0 : source.gap / width,
    mostBytes: Math.ceil(source.mostBytes / width),
    mostRanges: source.mostRanges,
  };
  const axisRuns = toAxisRuns(flat, job);
  const total = countOf(axisRuns.map(({ count }) => count));
  const [cut, span] = findCut(axisRuns, costs);
  const inner = axisRuns.slice(cut + 1);
  const innerPositions = inner.map(({ count, offsets }) => partOfPositions(offsets, 0, count, positionIn(offsets, 0)));
  const innerStart = inner.reduce((sum, { offsets }) => sum + positionIn(offsets, 0), 0);
  const innerPlace = inner.reduce((sum, { places }) => sum + positionIn(places, 0), 0);
  const { buffer } = job.memory.data as Uint8Array;
  const result =
    !isWrite && flat.isVerbatim && buffer.byteLength < 2 ** 32 && isSolid(inner, span) && new Uint8Array(buffer);
  // Joining two listed blocks sends their whole batch through scratch memory, which costs more than a local read of a long one.
  const staysApart =
    result && isListed(axisRuns[cut].offsets) && span >= costs.gap && costs.mostRanges > 1 && !source.isSequential;
  const batches = listBatches(
    axisRuns.slice(0, cut + 1),
    span,
    staysApart ? { ...costs, gap: -Infinity } : costs,
    innerStart,
    0,
  );
  const scratches: Uint8Array[] = [];

  const purpose = isWrite ? 'write' : total >= countOf(flat.shape) ? 'readAll' : 'read';
  return inSession(source, tasks.signal, purpose, (session) =>
    // Pieces of a write may share the bytes between their elements, so they go one at a time.
    tasks.forEach(
      batches,
      isWrite || source.isSequential ? 1 : job.concurrency,
      async ([batch, offset, place], lane) => {
        const { ranges } = batch;
        const counts = [batch.count, ...inner.map(({ count }) => count)];
        const cutPlaces = partOfPositions(axisRuns[cut].places, batch.first, batch.count, -place);
        const isDirect = result && redirect(batch, span, partOfPositions(cutPlaces, 0, batch.count, -innerPlace));
        for (let i = 0; i < ranges.length; i++) {
          ranges[i] = ranges[i] * elementBytes + (i % 3 === 0 ? start + offset * elementBytes : 0);
        }
        if (isDirect) {
          await session.read(result, ranges);
          return job.report(counts, total);
        }
        const size = batch.length * elementBytes;
        if (!(scratches[lane]?.length >= size)) scratches[lane] = new Uint8Array(allocateMemory(size, 1, true));
        const bytes = scratches[lane].subarray(0, size);
        const isCovered = isWrite && countOf(counts) === batch.length;
        if (!isCovered && size > 0) await session.read(bytes, ranges);

        const data = contiguousLayout(dtype, flat.decode(bytes, batch.length), [batch.length]);
        job.move(counts, [data, [batch.packed, ...innerPositions]], [cutPlaces, ...inner.map(({ places }) => places)]);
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
