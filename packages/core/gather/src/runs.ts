import type { Offsets } from '@ndkit/core-kernel';
import { broadcastTo, contiguousLayout, countOf, forEachPosition, type Layout, lineStride } from '@ndkit/core-layout';
import { type List, listersFor } from './lists.js';

/** Lists are summed in pieces no longer than this, or than the lists themselves. */
const LEAST_PIECE = 4096;

/** Adds a strided view of `entries` to `sum`, in row-major order. */
function addInto(
  sum: Offsets,
  entries: Offsets,
  shape: readonly number[],
  strides: readonly number[],
  offset: number,
): void {
  const width = shape[shape.length - 1];
  const stride = strides[shape.length - 1];
  forEachPosition({ shape: shape.slice(0, -1), strides, offset }, 'row-major', (start, row) => {
    for (let i = 0, to = row * width, from = start; i < width; i++, to++, from += stride) sum[to] += entries[from];
  });
}

/**
 * Walks the picks of broadcast lists in row-major order, in runs along which the `listed` side has one stride.
 * So memory stays proportional to the lists, even when they broadcast to far more picks, as `ix` makes them.
 */
export function forEachRun(
  x: Layout,
  lists: readonly List[],
  listed: Pick<Layout, 'shape' | 'strides'>,
  visit: (run: List, count: number, step: number, listedOffset: number) => void,
): void {
  const { shape, strides } = listed;
  const longest = lists.length === 1 ? Infinity : Math.max(LEAST_PIECE, ...lists.map(({ entries }) => entries.length));
  let split = -1;
  let count;
  let step;
  do {
    const tail = { shape: shape.slice(++split), strides: strides.slice(split) };
    count = countOf(tail.shape);
    step = lineStride(tail);
  } while (step === undefined || count > longest);
  const lead = { shape: shape.slice(0, split), strides, offset: 0 };

  if (lists.length === 1) {
    const [list] = lists;
    if (split === 0) return visit(list, count, step, 0);
    return forEachPosition(lead, 'row-major', (listedOffset, run) => {
      visit({ ...list, entries: list.entries.subarray(run * count, (run + 1) * count) }, count, step, listedOffset);
    });
  }

  const parts = lists.map(({ entries, size, base, shape: own }) => ({
    entries: entries as Offsets,
    size,
    base,
    strides: broadcastTo(contiguousLayout('generic', [], own), shape).strides,
    start: -1,
  }));
  const varying = parts.filter((part) =>
    part.strides.some((stride, axis) => axis >= split && stride !== 0 && shape[axis] > 1),
  );
  const size = varying.reduce((total, part) => total + part.size - 1, 1);
  const entries = new (listersFor(x).Offsets)(count);
  forEachPosition(lead, 'row-major', (listedOffset, _, subscripts) => {
    let base = 0;
    let hasMoved = false;
    for (const part of parts) {
      const start = subscripts.reduce((position, subscript, axis) => position + subscript * part.strides[axis], 0);
      // A list that is constant along the run only shifts it.
      if (varying.includes(part)) hasMoved ||= start !== part.start;
      else base += part.entries[start];
      base += part.base;
      part.start = start;
    }
    if (hasMoved) {
      entries.fill(0);
      for (const part of varying) {
        addInto(entries, part.entries, shape.slice(split), part.strides.slice(split), part.start);
      }
    }
    visit({ entries, shape: [count], size, stride: 1, base, axis: undefined }, count, step, listedOffset);
  });
}
