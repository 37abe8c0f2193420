// The template of the strided loops. generate.js copies it once for each kind of element.
// `| 0` keeps positions in integer registers; the copy that serves buffers of 2^31 elements or more has it removed.

/** The loops index whichever kind of array they are given. */
export type Data = Record<number, unknown>;

export type Move = (target: Data, to: number, source: Data, from: number) => void;

/** Copies a block of `rows` by `columns`. Steps go along a row. */
export type BlockLoop = (
  target: Data,
  targetStart: number,
  targetStep: number,
  targetRowStride: number,
  source: Data,
  sourceStart: number,
  sourceStep: number,
  sourceRowStride: number,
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

/** How many elements one pass of the long loop moves. generate.js puts the number in. */
declare const UNROLLED: number;

/** generate.js writes the body out. V8 checks an array's kind once for each pass of a loop, so long passes pay. */
declare function unroll(times: number, body: () => void): void;

export const template = (move: Move): Loops => ({
  move,
  rows(
    target,
    targetStart,
    targetStep,
    targetRowStride,
    source,
    sourceStart,
    sourceStep,
    sourceRowStride,
    columns,
    rows,
  ) {
    const toStep = targetStep | 0;
    const fromStep = sourceStep | 0;
    for (let row = 0; row < rows; row++) {
      let to = (targetStart + row * targetRowStride) | 0;
      let from = (sourceStart + row * sourceRowStride) | 0;
      let left = columns | 0;
      for (; left >= UNROLLED; left = (left - UNROLLED) | 0) {
        unroll(UNROLLED, () => {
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
