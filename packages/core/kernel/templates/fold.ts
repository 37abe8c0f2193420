// The template of the loops that fold an axis into totals. generate.js copies it for each fold and dtype in use.
import type { ReductionName } from '@ndkit/core-engine';
import type { Numbers, ReduceLoops } from '../src/reduce.js';

/** What one element of each operand brings to a total. */
export type Term = (a: number, b: number) => number;

/** Joins two totals, in any order. */
export type Combine = (total: number, other: number) => number;

/** With no `identity`, taking an element twice is harmless. A run of more than `longestRun` elements is folded in halves. */
export type FoldSpecialisation = (
  identity: number | undefined,
  term: Term,
  combine: Combine,
  hasTwoOperands: boolean,
  longestRun: number,
) => ReduceLoops;

/** A fold's name, and its copies of the loops. generate.js exports one for each row of `REDUCTIONS`. */
export interface FoldLoops {
  readonly name: ReductionName;
  readonly specialisations: FoldSpecialisation[];
}

export const template = ((identity, term, combine, hasTwoOperands, longestRun) => {
  const termAt = (a: Numbers, i: number, b: Numbers, j: number): number => term(a[i], hasTwoOperands ? b[j] : 0);

  const foldRun = (
    start: number,
    length: number,
    a: Numbers,
    aStart: number,
    aStride: number,
    b: Numbers,
    bStart: number,
    bStride: number,
  ): number => {
    const aStep = aStride | 0;
    const bStep = bStride | 0;
    let i = aStart | 0;
    let j = bStart | 0;
    let left = length | 0;
    if (left > longestRun) {
      const half = (4 * Math.ceil(left / 8)) | 0;
      return combine(
        foldRun(start, half, a, i, aStep, b, j, bStep),
        foldRun(start, left - half, a, i + half * aStep, aStep, b, j + half * bStep, bStep),
      );
    }
    // Four totals do not wait for one another. Each takes a term before the loop, so that V8 keeps it in a register.
    let first = combine(start, termAt(a, i, b, j));
    if (left >= 8) {
      let second = termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0));
      let third = termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0));
      let fourth = termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0));
      for (left = (left - 3) | 0; left > 4; left = (left - 4) | 0) {
        first = combine(first, termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0)));
        second = combine(second, termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0)));
        third = combine(third, termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0)));
        fourth = combine(fourth, termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0)));
      }
      first = combine(combine(first, second), combine(third, fourth));
    }
    for (; left > 1; left--) first = combine(first, termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0)));
    return first;
  };

  /** Takes eight elements of each column into its total, from `start` up to `stop`. */
  const foldEightRows = (
    totals: Numbers,
    start: number,
    stop: number,
    a: Numbers,
    aStart: number,
    aRowStride: number,
    aColumnStride: number,
    b: Numbers,
    bStart: number,
    bRowStride: number,
    bColumnStride: number,
  ): void => {
    const aStep = aRowStride | 0;
    const bStep = bRowStride | 0;
    const aBack = (aColumnStride - 7 * aStep) | 0;
    const bBack = (bColumnStride - 7 * bStep) | 0;
    let i = aStart | 0;
    let j = bStart | 0;
    for (let to = start | 0, end = stop | 0; to < end; to++, i = (i + aBack) | 0, j = (j + bBack) | 0) {
      let total = combine(totals[to], termAt(a, i, b, j));
      total = combine(total, termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0)));
      total = combine(total, termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0)));
      total = combine(total, termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0)));
      total = combine(total, termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0)));
      total = combine(total, termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0)));
      total = combine(total, termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0)));
      total = combine(total, termAt(a, (i = (i + aStep) | 0), b, (j = (j + bStep) | 0)));
      totals[to] = total;
    }
  };

  return {
    along(data, block, totals, at, other) {
      const b = other.view.numbers as Numbers;
      for (let column = 0; column < block.columns; column++) {
        const i = block.offset + column * block.columnStride;
        const j = other.offset + column * other.columnStride;
        const total = totals[at + column];
        totals[at + column] = combine(
          total,
          foldRun(identity ?? total, block.length, data, i, block.step, b, j, other.step),
        );
      }
    },
    across(data, block, totals, at, other) {
      const b = other.view.numbers as Numbers;
      const aStride = block.columnStride | 0;
      const bStride = other.columnStride | 0;
      const aStep = block.step | 0;
      const bStep = other.step | 0;
      const end = (at + block.columns) | 0;
      // Several rows at a time save most of the loads and stores of totals.
      let row = 0;
      for (; row + 8 <= block.length; row += 8) {
        foldEightRows(
          totals,
          at,
          end,
          data,
          block.offset + row * aStep,
          aStep,
          aStride,
          b,
          other.offset + row * bStep,
          bStep,
          bStride,
        );
      }
      for (; row < block.length; row += 4) {
        const rows = Math.min(block.length - row, 4) | 0;
        let i = (block.offset + row * aStep) | 0;
        let j = (other.offset + row * bStep) | 0;
        for (let to = at | 0; to < end; to++, i = (i + aStride) | 0, j = (j + bStride) | 0) {
          let total = combine(totals[to], termAt(data, i, b, j));
          if (rows > 1) total = combine(total, termAt(data, (i + aStep) | 0, b, (j + bStep) | 0));
          if (rows > 2) total = combine(total, termAt(data, (i + 2 * aStep) | 0, b, (j + 2 * bStep) | 0));
          if (rows > 3) total = combine(total, termAt(data, (i + 3 * aStep) | 0, b, (j + 3 * bStep) | 0));
          totals[to] = total;
        }
      }
    },
  };
}) satisfies FoldSpecialisation;
