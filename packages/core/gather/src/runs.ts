import { allocateTyped } from '@ndkit/core-allocate';
import { LOOPS_64, wordsOf } from '@ndkit/core-kernel';
import { broadcastStridesOf, countOf, flatStride, forEachPosition, type Layout, reachOf } from '@ndkit/core-layout';
import { type List, listersFor, offsetAt, refuseEntries } from './lists.js';

/** Lists are summed in pieces no longer than this, or than the lists themselves. */
const LEAST_PIECE = 4096;

/**
 * Visits the picks of broadcast lists in row-major order, in runs along which the `listed` side has one stride.
 * So memory stays proportional to the lists, even when they broadcast to far more picks, as `ix` makes them.
 */
export function forEachRun(
  x: Layout,
  lists: readonly List[],
  listed: Pick<Layout, 'shape' | 'strides'>,
  visit: (run: List, count: number, step: number, listedOffset: number) => void,
): void {
  const { shape, strides } = listed;
  const [list] = lists;
  // Kernels take integers, so doubles go the way of a sum.
  const isAlone = lists.length === 1 && !(list.entries instanceof Float64Array);
  const longest = isAlone ? Infinity : Math.max(LEAST_PIECE, ...lists.map(({ entries }) => entries.length));
  let split = -1;
  let count;
  let step;
  do {
    const tail = { shape: shape.slice(++split), strides: strides.slice(split) };
    count = countOf(tail.shape);
    step = flatStride(tail);
  } while (step === undefined || count > longest);
  const lead = { shape: shape.slice(0, split), strides, offset: 0 };

  if (isAlone) {
    if (split === 0) return visit(list, count, step, 0);
    return forEachPosition(lead, 'row-major', (listedOffset, run) => {
      visit({ ...list, entries: list.entries.subarray(run * count, (run + 1) * count) }, count, step, listedOffset);
    });
  }

  const parts = lists.map((part) => ({
    ...part,
    strides: broadcastStridesOf(part.shape, shape),
    start: -1,
  }));
  const varying = parts.filter(({ strides }) =>
    strides.some((stride, axis) => axis >= split && stride !== 0 && shape[axis] > 1),
  );
  // Sums count up from the lowest place that they can reach, so that none is negative.
  const reach = { shape: varying.map(({ size }) => size), strides: varying.map(({ stride }) => stride), offset: 0 };
  const lowest = reachOf(reach, -1);
  const size = reachOf(reach, 1) - lowest + 1;
  const { Offsets, listIndices } = reach.shape.some((places) => places >= 2 ** 31) ? LOOPS_64 : listersFor(x);
  const entries = allocateTyped(Offsets, count);
  const width = shape[shape.length - 1];
  forEachPosition(lead, 'row-major', (listedOffset, _, subscripts) => {
    let base = lowest;
    let hasMoved = false;
    for (const part of parts) {
      const start = subscripts.reduce((position, subscript, axis) => position + subscript * part.strides[axis], 0);
      // A list that is constant along the run only shifts it.
      if (varying.includes(part)) hasMoved ||= start !== part.start;
      else base += offsetAt(part, start);
      base += part.base;
      part.start = start;
    }
    for (const part of hasMoved ? varying : []) {
      const rows = { shape: shape.slice(split, -1), strides: part.strides.slice(split), offset: part.start };
      forEachPosition(rows, 'row-major', (from, row) => {
        const start = part === varying[0] ? -lowest : undefined;
        if (
          listIndices(
            ...wordsOf(part.entries),
            from,
            part.strides[shape.length - 1],
            width,
            part.size,
            part.stride,
            entries,
            row * width,
            start,
          ) < 0
        ) {
          refuseEntries(part);
        }
      });
    }
    visit({ entries, shape: [count], size, stride: 1, base, axis: undefined }, count, step, listedOffset);
  });
}
