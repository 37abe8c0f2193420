// The template of the gather and scatter loops. generate.js copies it as it does strided.ts.

/** The loops index whichever kind of array they are given. */
export type Data = Record<number, unknown>;

export type Move = (target: Data, to: number, source: Data, from: number) => void;

/**
 * The listed side starts at `listed` and moves by `step`. The picked side is at `picked`, plus `stride` for each place that an index
 * counts. It stops at an index that is negative or not below `size`, and returns how far along `indices` it got.
 */
export type PickLoop = (
  target: Data,
  source: Data,
  listed: number,
  step: number,
  picked: number,
  stride: number,
  size: number,
  indices: ArrayLike<number>,
  start: number,
  end: number,
) => number;

export interface Loops {
  readonly move: Move;
  readonly gather: PickLoop;
  readonly scatter: PickLoop;
}

/** generate.js writes the body out for the eight `indices` from `i` on, or ends the loop if one is negative or not below `size`. */
declare function unrollPicks(body: (index: number) => void): void;

// The fewer instructions between two picks, the more of their cache misses the processor overlaps.
// The two loops mirror each other. One loop for both would cost a branch or a product at each element.
export const template = (move: Move): Loops => ({
  move,
  gather(target, source, listed, listedStep, picked, pickedStride, places, indices, start, end) {
    const step = listedStep | 0;
    const base = picked | 0;
    const stride = pickedStride | 0;
    const size = places | 0;
    let at = listed | 0;
    let i = start | 0;
    let index: number;
    for (const last = (end - 8) | 0; i <= last;) {
      unrollPicks((index) => {
        move(target, at, source, (base + Math.imul(index, stride)) | 0);
        at = (at + step) | 0;
      });
    }
    for (; i < end && (index = indices[i]) >= 0 && index < size; i++, at += step) {
      move(target, at, source, (base + Math.imul(index, stride)) | 0);
    }
    return i;
  },
  scatter(target, source, listed, listedStep, picked, pickedStride, places, indices, start, end) {
    const step = listedStep | 0;
    const base = picked | 0;
    const stride = pickedStride | 0;
    const size = places | 0;
    let at = listed | 0;
    let i = start | 0;
    let index: number;
    for (const last = (end - 8) | 0; i <= last;) {
      unrollPicks((index) => {
        move(target, (base + Math.imul(index, stride)) | 0, source, at);
        at = (at + step) | 0;
      });
    }
    for (; i < end && (index = indices[i]) >= 0 && index < size; i++, at += step) {
      move(target, (base + Math.imul(index, stride)) | 0, source, at);
    }
    return i;
  },
});
