// The template of the elementwise loops. generate.js copies it for each operation and set of dtypes that a program uses.
import type { OperationName, Run } from '@ndkit/core-engine';

/** Gives one element of the result. What is the same for every element comes in `context`. */
export type Apply = (a: never, b: never, c: never, context: never) => unknown;

export interface Loops {
  /** Works where the elements are. The first run is the result's. */
  inPlace(count: number, runs: readonly Run[], context: unknown): void;
  /** Works on a stretch of the arrays that the loops were made with. V8 compiles those in, which makes this three times as fast. */
  inScratch(start: number, end: number, context: unknown): void;
  /** The same, but for the first operand, which it steps through where it is. That saves a pass to copy it. */
  stepping(start: number, end: number, context: unknown, first: Run): void;
}

type AnyApply = (a: unknown, b: unknown, c: unknown, context: unknown) => unknown;

/**
 * It is given the scratch memory of the result and of each operand, and the expression for what that holds: elements, or words
 * of several.
 */
export type OperationSpecialisation = (applyInPlace: AnyApply, apply: AnyApply, ...scratches: unknown[][]) => Loops;

/** An operation's name, and its copies of the loops. generate.js exports one for each row of `OPERATIONS`, as `ADD_LOOPS` for `add`. */
export interface OperationLoops {
  readonly name: OperationName;
  readonly specialisations: OperationSpecialisation[];
}

/** How many elements one pass of the stepping loop takes. generate.js puts the number in. */
declare const UNROLLED: number;

/** generate.js writes the body out. */
declare function unroll(times: number, body: () => void): void;

/** If an operation lacks this operand, generate.js drops the assignment of the expression, or else writes 0. V8 would check the bounds of a read that nothing uses. */
declare function ifSecond<T>(expression: T): T;
declare function ifThird<T>(expression: T): T;

export const template = ((applyInPlace, apply, results, firsts, seconds, thirds) => ({
  inPlace(count, runs, context) {
    const out = runs[0].view.numbers as unknown as unknown[];
    const first = runs[1];
    const second = ifSecond(runs[2]);
    const third = ifThird(runs[3]);
    const a = first.view.numbers;
    const b = ifSecond(second.view.numbers);
    const c = ifThird(third.view.numbers);
    const aStep = first.step | 0;
    const bStep = ifSecond(second.step | 0);
    const cStep = ifThird(third.step | 0);
    let to = runs[0].offset | 0;
    let i = first.offset | 0;
    let j = ifSecond(second.offset | 0);
    let k = ifThird(third.offset | 0);
    const end = (to + count) | 0;
    while (to < end) {
      out[to++] = applyInPlace(a[i], ifSecond(b[j]), ifThird(c[k]), context);
      i = (i + aStep) | 0;
      j = ifSecond((j + bStep) | 0);
      k = ifThird((k + cStep) | 0);
    }
  },
  inScratch(start, stop, context) {
    const end = stop | 0;
    let i = start | 0;
    for (; i < end - 3; i += 4) {
      // After a store, V8 checks again that no array has been detached. So the loads come first.
      const first = apply(firsts[i], ifSecond(seconds[i]), ifThird(thirds[i]), context);
      const second = apply(firsts[i + 1], ifSecond(seconds[i + 1]), ifThird(thirds[i + 1]), context);
      const third = apply(firsts[i + 2], ifSecond(seconds[i + 2]), ifThird(thirds[i + 2]), context);
      results[i + 3] = apply(firsts[i + 3], ifSecond(seconds[i + 3]), ifThird(thirds[i + 3]), context);
      results[i] = first;
      results[i + 1] = second;
      results[i + 2] = third;
    }
    for (; i < end; i++) results[i] = apply(firsts[i], ifSecond(seconds[i]), ifThird(thirds[i]), context);
  },
  stepping(start, stop, context, first) {
    const end = stop | 0;
    let i = start | 0;
    const a = first.view.numbers;
    const step = first.step | 0;
    let from = (first.offset + i * step) | 0;
    while (i < end - UNROLLED) {
      unroll(UNROLLED, () => {
        results[i] = apply(a[from], ifSecond(seconds[i]), ifThird(thirds[i]), context);
        from = (from + step) | 0;
        i = (i + 1) | 0;
      });
    }
    for (; i < end; i++) {
      results[i] = apply(a[from], ifSecond(seconds[i]), ifThird(thirds[i]), context);
      from = (from + step) | 0;
    }
  },
})) satisfies OperationSpecialisation;
