// The template of the loops that order along an axis. generate.js copies it for each direction and dtype in use.

type Numbers = Record<number, number>;

/** Scratch for the keys, and for the indices, of the elements that are kept. */
export interface Ranks {
  readonly keys: Numbers;
  readonly indices: Numbers;
}

export interface Loops {
  /**
   * Fills `kept` with the `count` elements of a column that come first. Unless that is all of them, they are a heap. It
   * gives up after `patience` changes to the heap, and returns how many more it would have made.
   */
  select(
    data: Numbers,
    offset: number,
    step: number,
    length: number,
    count: number,
    kept: Ranks,
    patience: number,
  ): number;
  /** 1 if contiguous elements are in order already, -1 if turning them round puts them in order, and otherwise or for NaN, 0. */
  trend(data: Numbers, offset: number, length: number): number;
  /** Sorts the elements in `from`, and returns whichever of the two holds them in the end. */
  sort(count: number, from: Ranks, to: Ranks): Ranks;
}

export type Specialisation = (isDescending: boolean) => Loops;

declare function unroll(times: number, body: () => void): void;

export const template = ((isDescending) => {
  // NaN is the greatest, and ties keep their order in both directions.
  const precedes = (a: number, i: number, b: number, j: number): boolean =>
    a < b ? !isDescending : a > b ? isDescending : (a !== a) === (b !== b) ? i < j : (a !== a) === isDescending;

  /** 1 if the element kept at `left` precedes that at `right`, or else 0. Sums stand in for a branch that would be mispredicted half the time. */
  const leads = (keys: Numbers, indices: Numbers, left: number, right: number): number => {
    const a = keys[left];
    const b = keys[right];
    const isAhead = +(isDescending ? a > b : a < b);
    return isAhead + +(isDescending ? a < b : a > b) === 0 ? +precedes(a, indices[left], b, indices[right]) : isAhead;
  };

  /** Puts an element at `at` or below it, in a heap whose root comes last of all. */
  const sink = ({ keys, indices }: Ranks, count: number, at: number, key: number, index: number): void => {
    for (let child = 2 * at + 1; child < count; child = 2 * at + 1) {
      if (child + 1 < count) child += leads(keys, indices, child, child + 1);
      if (precedes(keys[child], indices[child], key, index)) break;
      keys[at] = keys[child];
      indices[at] = indices[child];
      at = child;
    }
    keys[at] = key;
    indices[at] = index;
  };

  /** The first index from `start` on whose element may come before `last`, which is at `lastIndex`. Nearly all the time goes here. */
  const skip = (
    data: Numbers,
    offset: number,
    stride: number,
    start: number,
    length: number,
    last: number,
    lastIndex: number,
  ): number => {
    const step = stride | 0;
    let i = start | 0;
    let position = (offset + i * step) | 0;
    const end = length | 0;
    // Past `lastIndex`, an equal element comes later too.
    const stop = start > lastIndex ? (end - 4) | 0 : 0;
    while (i < stop) {
      unroll(4, () => {
        if (!(isDescending ? data[position] <= last : data[position] >= last)) return;
        i = (i + 1) | 0;
        position = (position + step) | 0;
      });
    }
    if (i < stop) return i;
    for (; i < end; i++, position = (position + step) | 0) {
      const key = data[position];
      if (!(isDescending ? key < last : key > last) && (key !== last || i < lastIndex)) break;
    }
    return i;
  };

  /** Merges the sorted runs that meet at `middle`. */
  const merge = ({ keys, indices }: Ranks, to: Ranks, start: number, middle: number, end: number): void => {
    const { keys: toKeys, indices: toIndices } = to;
    for (let at = start, left = start, right = middle; at < end; at++) {
      const takesLeft = left < middle && right < end ? leads(keys, indices, left, right) : +(right === end);
      const taken = right + takesLeft * (left - right);
      toKeys[at] = keys[taken];
      toIndices[at] = indices[taken];
      left += takesLeft;
      right += 1 - takesLeft;
    }
  };

  return {
    select(data, offset, stride, length, count, kept, patience) {
      const { keys, indices } = kept;
      const step = stride | 0;
      // The heap starts from whichever end looks better. From the other, sorted elements would change it at every step.
      const first = precedes(data[offset + (length - 1) * step], 1, data[offset], 0) ? length - count : 0;
      let position = (offset + first * step) | 0;
      for (let i = 0; i < count; i++, position = (position + step) | 0) {
        keys[i] = data[position];
        indices[i] = first + i;
      }
      if (count === length) return patience;
      for (let at = Math.floor(count / 2) - 1; at >= 0; at--) sink(kept, count, at, keys[at], indices[at]);
      const end = first > 0 ? first : length;
      let i = first > 0 ? 0 : count | 0;
      for (; i < end; i++) {
        // Early on, so many elements are candidates that a call to skip the others would cost more than it saves.
        if (i > 8 * count && (i = skip(data, offset, step, i, end, keys[0], indices[0])) === end) break;
        const key = data[offset + i * step];
        if (!precedes(key, i, keys[0], indices[0])) continue;
        if (--patience < 0) break;
        sink(kept, count, 0, key, i);
      }
      return patience;
    },
    trend(data, offset, length) {
      const last = (offset + length - 1) | 0;
      let i = offset | 0;
      if (precedes(data[i], 0, data[last], 1)) {
        for (; i < last; i++) if (!(isDescending ? data[i] >= data[i + 1] : data[i] <= data[i + 1])) return 0;
        return 1;
      }
      // Ties would lose their order if they were turned round.
      for (; i < last; i++) if (!(isDescending ? data[i] < data[i + 1] : data[i] > data[i + 1])) return 0;
      return -1;
    },
    sort(count, from, to) {
      for (let width = 1; width < count; width *= 2) {
        for (let start = 0; start < count; start += 2 * width) {
          merge(from, to, start | 0, Math.min(start + width, count) | 0, Math.min(start + 2 * width, count) | 0);
        }
        [from, to] = [to, from];
      }
      return from;
    },
  };
}) satisfies Specialisation;
