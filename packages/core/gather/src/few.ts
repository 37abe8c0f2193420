// Moves a few selected elements by listing where each one is, with no plan.
import type { BufferView } from '@ndkit/core-engine';
import { LOOPS_32, pickLoopsFor, wordsOf } from '@ndkit/core-kernel';
import { countOf, flatStride, type Layout } from '@ndkit/core-layout';
import { type List, refuseEntries } from './lists.js';
import { MOST_LISTED, sharedLists, spread } from './places.js';
import type { Gathering } from './prepare.js';

function listPicks(picks: Int32Array, lists: readonly List[], count: number): void {
  for (let nth = 0; nth < lists.length; nth++) {
    const { entries, shape, size, stride } = lists[nth];
    let found;
    if (entries instanceof Uint8Array) found = LOOPS_32.listTrue(entries, 0, size, 0, stride, picks, 0);
    else {
      const [indices, words] = wordsOf(entries);
      const gap = countOf(shape) === count ? 1 : 0;
      found = LOOPS_32.listIndices(indices, words, 0, gap, count, size, stride, picks, 0, 1, nth === 0 ? 0 : undefined);
    }
    if (found !== count) refuseEntries(lists[nth]);
  }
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
  const [places, picks] = sharedLists();
  listPicks(picks, lists, count);

  places[0] = start;
  const row = spread(places, 1, view, pickedAt, view.shape.length);
  for (let pick = count - 1; pick >= 0; pick--) {
    for (let i = 0; i < row; i++) places[pick * row + i] = places[i] + picks[pick];
  }
  const total = spread(places, count * row, view, 0, pickedAt);
  const { gather, scatter } = pickLoopsFor(to);
  (isScatter ? scatter : gather)(to.words, from.words, other.offset, step, 0, places, 0, total);
  return true;
}
