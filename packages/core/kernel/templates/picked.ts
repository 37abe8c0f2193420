// The template of the gather and scatter loops. generate.js copies it as it does strided.ts.

/** The loops index whichever kind of array they are given. */
export type Data = Record<number, unknown>;

export type Move = (target: Data, to: number, source: Data, from: number) => void;

/**
 * The listed side starts at `listed` and moves by `step`. The picked side is at `picked`, plus each of `entries`, which are offsets.
 * A loop that `checks` takes indices instead, each of which counts `stride`. It stops at one that is negative or not below `size`,
 * and returns how far along `entries` it got.
 */
export type PickLoop = (
  target: Data,
  source: Data,
  listed: number,
  step: number,
  picked: number,
  entries: ArrayLike<number>,
  start: number,
  end: number,
  stride?: number,
  size?: number,
) => number;

export interface Loops {
  readonly move: Move;
  readonly gather: PickLoop;
  readonly scatter: PickLoop;
}

/** generate.js writes the body out for the eight `entries` from `i` on. If the loop `checks`, one out of bounds ends it. */
declare function unrollPicks(body: (entry: number) => void): void;

// The fewer instructions between two picks, the more of their cache misses the processor overlaps.
// The two loops mirror each other. One loop for both would cost a branch or a product at each element.
export const template = (move: Move, checks: boolean): Loops => ({
  move,
  gather(target, source, listed, listedStep, picked, entries, start, end, pickedStride = 1, places = 0) {
    const step = listedStep | 0;
    const base = picked | 0;
    const stride = pickedStride | 0;
    const size = places | 0;
    let at = listed | 0;
    let i = start | 0;
    for (const last = (end - 8) | 0; i <= last;) {
      unrollPicks((entry) => {
        move(target, at, source, (base + (checks ? Math.imul(entry, stride) : entry)) | 0);
        at = (at + step) | 0;
      });
    }
    for (; i < end; i++, at += step) {
      const entry = entries[i];
      if (checks && entry >>> 0 >= size) break;
      move(target, at, source, (base + (checks ? Math.imul(entry, stride) : entry)) | 0);
    }
    return i;
  },
  scatter(target, source, listed, listedStep, picked, entries, start, end, pickedStride = 1, places = 0) {
    const step = listedStep | 0;
    const base = picked | 0;
    const stride = pickedStride | 0;
    const size = places | 0;
    let at = listed | 0;
    let i = start | 0;
    for (const last = (end - 8) | 0; i <= last;) {
      unrollPicks((entry) => {
        move(target, (base + (checks ? Math.imul(entry, stride) : entry)) | 0, source, at);
        at = (at + step) | 0;
      });
    }
    for (; i < end; i++, at += step) {
      const entry = entries[i];
      if (checks && entry >>> 0 >= size) break;
      move(target, (base + (checks ? Math.imul(entry, stride) : entry)) | 0, source, at);
    }
    return i;
  },
});
