// The template of the gather and scatter loops. generate.js copies it as it does strided.ts.

/** The loops index whichever kind of array they are given. */
export type Data = Record<number, unknown>;

export type Move = (target: Data, to: number, source: Data, from: number) => void;

/** The listed side starts at `listed` and moves by `step`. The picked side is at `picked` plus each offset. */
export type PickLoop = (
  target: Data,
  source: Data,
  listed: number,
  step: number,
  picked: number,
  offsets: ArrayLike<number>,
  count: number,
) => void;

export interface Loops {
  readonly move: Move;
  readonly gather: PickLoop;
  readonly scatter: PickLoop;
}

/** The fewer instructions between two picks, the more of their cache misses the processor overlaps. */
declare function unroll(times: number, body: () => void): void;

// The two loops mirror each other. One loop for both would cost a branch or a product at each element.
export const template = (move: Move): Loops => ({
  move,
  gather(target, source, listed, step, picked, offsets, count) {
    const toStep = step | 0;
    const base = picked | 0;
    let to = listed | 0;
    let i = 0;
    for (let left = count | 0; left >= 8; left -= 8) {
      unroll(8, () => {
        move(target, to, source, (base + offsets[i]) | 0);
        to = (to + toStep) | 0;
        i = (i + 1) | 0;
      });
    }
    for (; i < count; to += toStep) move(target, to, source, base + offsets[i++]);
  },
  scatter(target, source, listed, step, picked, offsets, count) {
    const fromStep = step | 0;
    const base = picked | 0;
    let from = listed | 0;
    let i = 0;
    for (let left = count | 0; left >= 8; left -= 8) {
      unroll(8, () => {
        move(target, (base + offsets[i]) | 0, source, from);
        from = (from + fromStep) | 0;
        i = (i + 1) | 0;
      });
    }
    for (; i < count; from += fromStep) move(target, base + offsets[i++], source, from);
  },
});
