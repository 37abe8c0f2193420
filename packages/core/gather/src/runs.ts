import { bareLayout, viewAsDType } from '@ndkit/core-buffers';
import { acceleratorFor, type BufferView } from '@ndkit/core-engine';
import { type Listers, LOOPS_32, LOOPS_64, type Offsets, wordsOf } from '@ndkit/core-kernel';
import {
  broadcastStridesOf,
  contiguousStrides,
  countOf,
  flatStride,
  forEachPosition,
  type Layout,
} from '@ndkit/core-layout';
import { planCopy, SHORTEST_LOOP } from '@ndkit/core-plan';
import { allocateOffsets, type List, listersFor, offsetAt, refuseEntries } from './lists.js';
import { LEAST_PIECE } from './thresholds.js';

/** A list, its strides once it is broadcast, and the entry at which the current run starts. */
interface Part {
  readonly list: List;
  readonly strides: readonly number[];
  start: number;
}

/** The axes from `split` on of a shape, which make up one run, and the room for a run's offsets. */
interface Sums {
  readonly shape: readonly number[];
  readonly split: number;
  readonly view: BufferView;
  readonly listers: Listers;
}

/** The part's entry at some subscripts, which count from the axis `first`. */
function entryAt(start: number, { strides }: Part, subscripts: readonly number[], first: number): number {
  for (let axis = 0; axis < subscripts.length; axis++) start += subscripts[axis] * strides[first + axis];
  return start;
}

function sumOnAccelerator({ shape, split, view, listers }: Sums, parts: readonly Part[], base: number): boolean {
  const accelerator = acceleratorFor(view.length);
  if (!accelerator?.addOffsets || listers !== LOOPS_32) return false;
  return parts.every(({ list, strides, start }, i) => {
    const { entries, size, stride } = list;
    if (entries instanceof Float64Array) return false;
    const source = viewAsDType(entries instanceof Int32Array ? 'int32' : 'int64', entries);
    const plan = planCopy(bareLayout(view, shape), bareLayout(source, shape, strides.slice(split), start), true);
    const isValid = accelerator.addOffsets?.(plan, { size, stride, base: i === 0 ? base : undefined }, view, source);
    if (isValid === false) refuseEntries(list);
    return isValid;
  });
}

function sumInJavaScript({ shape, split, view, listers }: Sums, parts: readonly Part[], base: number): void {
  const strides = contiguousStrides(shape, 'row-major');
  // The inner loop goes along the last axis unless that is short, and then along the longest.
  const last = shape.length - 1;
  const inner = last === 0 || shape[last] >= SHORTEST_LOOP ? last : shape.indexOf(Math.max(...shape));
  // A list that is steady along the inner loop only shifts it. One at least has to be run through.
  const steady = parts.filter((part) => part.strides[split + inner] === 0).slice(0, parts.length - 1);
  const moving = parts.filter((part) => !steady.includes(part));
  const starts = { shape: shape.map((size, axis) => (axis === inner ? 1 : size)), strides, offset: 0 };
  forEachPosition(starts, 'row-major', (at, _, subscripts) => {
    let first: number | undefined = base;
    for (const part of steady) first += offsetAt(part.list, entryAt(part.start, part, subscripts, split));
    for (const part of moving) {
      const { entries, size, stride } = part.list;
      const [indices, words] = wordsOf(entries);
      const found = listers.listIndices(
        indices,
        words,
        entryAt(part.start, part, subscripts, split),
        part.strides[split + inner],
        shape[inner],
        size,
        stride,
        view.numbers as Offsets,
        at,
        strides[inner],
        first,
      );
      if (found < 0) refuseEntries(part.list);
      first = undefined;
    }
  });
}

/** Whether a selection's picks are those of its one list, as they are. Kernels take integers, so doubles go the way of a sum. */
export const isAlone = (lists: readonly List[]): boolean =>
  lists.length === 1 && !(lists[0].entries instanceof Float64Array);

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
  let longest = isAlone(lists) ? Infinity : LEAST_PIECE;
  for (const { entries } of lists) longest = Math.max(longest, entries.length);
  let split = 0;
  let tail = listed;
  while (flatStride(tail) === undefined || countOf(tail.shape) > longest) {
    tail = { shape: shape.slice(++split), strides: strides.slice(split) };
  }
  const count = countOf(tail.shape);
  const step = flatStride(tail) as number;
  if (isAlone(lists) && split === 0) return visit(lists[0], count, step, 0);
  const lead = { shape: shape.slice(0, split), strides, offset: 0 };
  if (isAlone(lists)) {
    const [list] = lists;
    return forEachPosition(lead, 'row-major', (listedOffset, run) => {
      visit({ ...list, entries: list.entries.subarray(run * count, (run + 1) * count) }, count, step, listedOffset);
    });
  }

  const parts = lists.map((list): Part => ({ list, strides: broadcastStridesOf(list.shape, shape), start: -1 }));
  const varying = parts.filter(({ strides }) =>
    strides.some((stride, axis) => axis >= split && stride !== 0 && shape[axis] > 1),
  );
  // Sums count up from the lowest place that they can reach, so that none is negative.
  let lowest = 0;
  let size = 1;
  let listers = listersFor(x);
  for (const { list } of varying) {
    lowest += Math.min((list.size - 1) * list.stride, 0);
    size += Math.abs((list.size - 1) * list.stride);
    if (list.size >= 2 ** 31) listers = LOOPS_64;
  }
  const view = allocateOffsets(listers, count);
  const entries = view.numbers as Offsets;
  const sums = { shape: tail.shape, split, view, listers };
  if (varying.length === 0) entries.fill(0);
  forEachPosition(lead, 'row-major', (listedOffset, _, subscripts) => {
    let base = lowest;
    let hasMoved = false;
    for (const part of parts) {
      const start = entryAt(0, part, subscripts, 0);
      // A list that is constant along the run only shifts it.
      if (varying.includes(part)) hasMoved ||= start !== part.start;
      else base += offsetAt(part.list, start);
      base += part.list.base;
      part.start = start;
    }
    if (hasMoved && !sumOnAccelerator(sums, varying, 0 - lowest)) sumInJavaScript(sums, varying, 0 - lowest);
    visit({ entries, shape: tail.shape, size, stride: 1, base, axis: undefined }, count, step, listedOffset);
  });
}
