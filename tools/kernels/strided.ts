// The template of the strided loops. generate.js copies it once for each kind of element.
// `| 0` keeps positions in integer registers; the copy that serves buffers of 2^31 elements or more has it removed.

/** The loops index whichever kind of array they are given. */
export type Cells = Record<number, unknown>;

export type Move = (target: Cells, to: number, source: Cells, from: number) => void;

/** Copies a block of `rows` by `columns`. Steps go along a row, and jumps from one row to the next. */
export type BlockLoop = (
  target: Cells,
  targetStart: number,
  targetStep: number,
  targetJump: number,
  source: Cells,
  sourceStart: number,
  sourceStep: number,
  sourceJump: number,
  columns: number,
  rows: number,
) => void;

export interface Loops {
  readonly move: Move;
  /** Row by row, in order. */
  readonly rows: BlockLoop;
  /** For 2 to 4 columns: the long loop runs over the rows. */
  readonly pixels: BlockLoop;
}

export const template = (move: Move): Loops => ({
  move,
  rows(target, targetStart, targetStep, targetJump, source, sourceStart, sourceStep, sourceJump, columns, rows) {
    const toStep = targetStep | 0;
    const fromStep = sourceStep | 0;
    for (let row = 0; row < rows; row++) {
      let to = (targetStart + row * targetJump) | 0;
      let from = (sourceStart + row * sourceJump) | 0;
      let left = columns | 0;
      for (; left >= 4; left = (left - 4) | 0) {
        move(target, to, source, from);
        move(target, (to = (to + toStep) | 0), source, (from = (from + fromStep) | 0));
        move(target, (to = (to + toStep) | 0), source, (from = (from + fromStep) | 0));
        move(target, (to = (to + toStep) | 0), source, (from = (from + fromStep) | 0));
        to = (to + toStep) | 0;
        from = (from + fromStep) | 0;
      }
      for (; left > 0; left--, to = (to + toStep) | 0, from = (from + fromStep) | 0) move(target, to, source, from);
    }
  },
  pixels(target, targetStart, targetStep, targetJump, source, sourceStart, sourceStep, sourceJump, columns, rows) {
    const toStep = targetStep | 0;
    const fromStep = sourceStep | 0;
    const toJump = targetJump | 0;
    const fromJump = sourceJump | 0;
    const hasThree = columns > 2;
    const hasFour = columns > 3;
    let to = targetStart | 0;
    let from = sourceStart | 0;
    for (let left = rows | 0; left > 0; left = (left - 1) | 0, to = (to + toJump) | 0, from = (from + fromJump) | 0) {
      move(target, to, source, from);
      move(target, (to + toStep) | 0, source, (from + fromStep) | 0);
      if (hasThree) move(target, (to + toStep + toStep) | 0, source, (from + fromStep + fromStep) | 0);
      if (hasFour)
        move(target, (to + toStep + toStep + toStep) | 0, source, (from + fromStep + fromStep + fromStep) | 0);
    }
  },
});
