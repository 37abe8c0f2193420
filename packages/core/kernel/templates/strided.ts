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
}

export type Convert = (value: unknown, high?: unknown) => unknown;

/** One copy of the loops, and of a move for them. A cast to a 64-bit integer needs each value's `high` word too. */
export type Caster = readonly [(move: Move) => Loops, (convert: Convert, high?: Convert) => Move];

/** generate.js writes the body out. V8 checks an array's kind once for each pass of a loop, so long passes pay. */
declare function unroll(times: number, body: () => void): void;

export const template = (move: Move): Loops => ({
  move,
  rows(target, targetStart, targetStep, targetJump, source, sourceStart, sourceStep, sourceJump, columns, rows) {
    const toStep = targetStep | 0;
    const fromStep = sourceStep | 0;
    for (let row = 0; row < rows; row++) {
      let to = (targetStart + row * targetJump) | 0;
      let from = (sourceStart + row * sourceJump) | 0;
      let left = columns | 0;
      for (; left >= 16; left = (left - 16) | 0) {
        unroll(16, () => {
          move(target, to, source, from);
          to = (to + toStep) | 0;
          from = (from + fromStep) | 0;
        });
      }
      for (; left > 0; left--) {
        move(target, to, source, from);
        to = (to + toStep) | 0;
        from = (from + fromStep) | 0;
      }
    }
  },
});
