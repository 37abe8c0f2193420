// The template of the elementwise loop. generate.js copies it for each operation and set of dtypes that a program uses.
import type { OperationName, Run } from '@ndkit/core-engine';

/** Gives one element of the result. What is the same for every element comes in `context`. */
export type Apply = (a: never, b: never, c: never, context: never) => unknown;

/** The first run is the result's. */
export type Loop = (count: number, runs: readonly Run[], context: unknown) => void;

export type Specialisation = (apply: (a: unknown, b: unknown, c: unknown, context: unknown) => unknown) => Loop;

/** An operation's name, and its copies of the loop. generate.js exports one for each row of `OPERATIONS`, as `ADD_LOOPS` for `add`. */
export interface OperationLoops {
  readonly name: OperationName;
  readonly specialisations: Specialisation[];
}

declare function unroll(times: number, body: () => void): void;

// V8 checks an array's kind once for each pass of a loop, so long passes pay. An operand that repeats is read only once.
export const template = ((apply) => (count, runs, context) => {
  const out = runs[0].view.numbers as unknown as unknown[];
  // An operand that the operation lacks stands still on the first.
  const [, first, second = first, third = first] = runs;
  const a = first.view.numbers;
  const b = second.view.numbers;
  const c = third.view.numbers;
  const aStep = first.step | 0;
  const bStep = runs.length > 2 ? second.step | 0 : 0;
  const cStep = runs.length > 3 ? third.step | 0 : 0;
  let to = runs[0].offset | 0;
  let i = first.offset | 0;
  let j = second.offset | 0;
  let k = third.offset | 0;
  const end = (to + count) | 0;
  const bOnce = b[j];
  const cOnce = c[k];
  while (to < end - 3 && bStep === 0 && cStep === 0) {
    unroll(4, () => {
      out[to++] = apply(a[i], bOnce, cOnce, context);
      i = (i + aStep) | 0;
    });
  }
  while (to < end - 3 && cStep === 0) {
    unroll(4, () => {
      out[to++] = apply(a[i], b[j], cOnce, context);
      i = (i + aStep) | 0;
      j = (j + bStep) | 0;
    });
  }
  for (; to < end; i = (i + aStep) | 0, j = (j + bStep) | 0, k = (k + cStep) | 0) {
    out[to++] = apply(a[i], b[j], c[k], context);
  }
}) satisfies Specialisation;
