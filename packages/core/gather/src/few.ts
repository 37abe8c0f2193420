// Moves a few selected elements by listing where each one is, with no plan.
import { allocateTyped } from '@ndkit/core-allocate';
import type { BufferView } from '@ndkit/core-engine';
import { LOOPS_32, pickLoopsFor, wordsOf } from '@ndkit/core-kernel';
import { countOf, flatStride, type Layout } from '@ndkit/core-layout';
import { type List, refuseEntries } from './lists.js';
import type { Gathering } from './prepare.js';

/** Up to this many elements, the set-up of a planned gather costs more than listing them. */
const MOST_LISTED = 256;

/** The offsets of the picks, and the positions of the elements. No user's code runs while they are in use. */
let picks: Int32Array;
let places: Int32Array;

/** Repeats the first `count` places along the axes of a view from `start` up to `end`, and returns how many that makes. */
function spread(count: number, { shape, strides }: Layout, start: number, end: number): number {
  for (let axis = end - 1; axis >= start; count *= shape[axis--]) {
    const stride = strides[axis];
    for (let i = count, last = count * shape[axis]; i < last; i++) places[i] = places[i - count] + stride;
  }
  return count;
}

function listPicks(lists: readonly List[], count: number): void {
  lists.forEach((list, nth) => {
    const { entries, size, stride } = list;
    const [indices, words] = wordsOf(entries);
    const gap = countOf(list.shape) === count ? 1 : 0;
    const found =
      entries instanceof Uint8Array
        ? LOOPS_32.listTrue(entries, 0, size, 0, stride, picks, 0)
        : LOOPS_32.listIndices(indices, words, 0, gap, count, size, stride, picks, 0, 1, nth === 0 ? 0 : undefined);
    if (found !== count) refuseEntries(list);
  });
}

/**
 * Moves elements between the picked places and `other`, which have buffers of one dtype, and returns true. It declines unless they are few,
 * `other` is flat, and each list has an entry for every pick or one for all.
 */
export function moveFew(
  { view, pickedAt, lists, pickedShape }: Gathering,
  other: Layout,
  to: BufferView,
  from: BufferView,
  isScatter: boolean,
): boolean {
  const step = flatStride(other);
  const count = countOf(pickedShape);
  if (countOf(other.shape) > MOST_LISTED || step === undefined || to.needs64BitOffsets || from.needs64BitOffsets) {
    return false;
  }
  let start = view.offset;
  for (const { entries, shape, size, base } of lists) {
    const isShort = size <= (entries instanceof Uint8Array ? MOST_LISTED : 2 ** 31 - 1);
    if (!isShort || (countOf(shape) !== count && countOf(shape) !== 1)) return false;
    start += base;
  }
  // `listTrue` writes one entry ahead.
  picks ??= allocateTyped(Int32Array, MOST_LISTED + 1);
  places ??= allocateTyped(Int32Array, MOST_LISTED);
  listPicks(lists, count);

  places[0] = start;
  const row = spread(1, view, pickedAt, view.shape.length);
  for (let pick = count - 1; pick >= 0; pick--) {
    for (let i = 0; i < row; i++) places[pick * row + i] = places[i] + picks[pick];
  }
  const total = spread(count * row, view, 0, pickedAt);
  const { gather, scatter } = pickLoopsFor(to);
  (isScatter ? scatter : gather)(
    to.words,
    from.words,
    other.offset,
    step,
    0,
    1,
    (isScatter ? to : from).length,
    places,
    0,
    total,
  );
  return true;
}
