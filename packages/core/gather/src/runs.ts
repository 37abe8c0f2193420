import { allocateTyped } from '@ndkit/core-allocate';
import { LOOPS_64, wordsOf } from '@ndkit/core-kernel';
import {
  broadcastStridesOf,
  contiguousStrides,
  countOf,
  flatStride,
  forEachPosition,
  type Layout,
  reachOf,
} from '@ndkit/core-layout';
import { SHORTEST_LOOP } from '@ndkit/core-plan';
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
  const runShape = shape.slice(split);
  const runStrides = contiguousStrides(runShape, 'row-major');
  // The inner loop goes along the last axis unless that is short, and then along the longest.
  const inner =
    (runShape.at(-1) as number) >= SHORTEST_LOOP ? runShape.length - 1 : runShape.indexOf(Math.max(...runShape));
  const starts = { shape: runShape.map((size, axis) => (axis === inner ? 1 : size)), strides: runStrides, offset: 0 };
  // Of the lists that vary, one that is steady along the inner loop only shifts it. One at least has to be run through.
  const steady = varying.filter(({ strides }) => strides[split + inner] === 0).slice(0, varying.length - 1);
  const moving = varying.filter((part) => !steady.includes(part));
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
    if (hasMoved) {
      forEachPosition(starts, 'row-major', (at, _, places) => {
        const startOf = ({ start, strides }: (typeof parts)[number]): number =>
          places.reduce((position, place, axis) => position + place * strides[split + axis], start);
        let first: number | undefined = steady.reduce((sum, part) => sum + offsetAt(part, startOf(part)), -lowest);
        for (const part of moving) {
          const [indices, words] = wordsOf(part.entries);
          const gap = part.strides[split + inner];
          const found = listIndices(
            indices,
            words,
            startOf(part),
            gap,
            runShape[inner],
            part.size,
            part.stride,
            entries,
            at,
            runStrides[inner],
            first,
          );
          if (found < 0) refuseEntries(part);
          first = undefined;
        }
      });
    }
    visit({ entries, shape: [count], size, stride: 1, base, axis: undefined }, count, step, listedOffset);
  });
}
