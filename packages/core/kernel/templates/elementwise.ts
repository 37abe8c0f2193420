// The template of the elementwise loop. generate.js copies it for each operation and set of dtypes that a program uses.

type Cells = Record<number, unknown>;

/** Gives one element of the result. What is the same for every element comes in `context`. */
export type Apply = (a: never, b: never, c: never, context: never) => unknown;

/** Each operand is its cells, where it starts, and its step. */
export type Loop = (
  out: Cells,
  at: number,
  count: number,
  a: Cells,
  i: number,
  aStep: number,
  b: Cells,
  j: number,
  bStep: number,
  c: Cells,
  k: number,
  cStep: number,
  context: unknown,
) => void;

export type Copy = (apply: (a: unknown, b: unknown, c: unknown, context: unknown) => unknown) => Loop;

declare function unroll(times: number, body: () => void): void;

export const template = ((apply) => (out, at, count, a, i, aStep, b, j, bStep, c, k, cStep, context) => {
  const end = at + count;
  if (bStep === 0 && cStep === 0) {
    const second = b[j];
    const third = c[k];
    while (at + 4 <= end) {
      unroll(4, () => {
        out[at++] = apply(a[i], second, third, context);
        i += aStep;
      });
    }
  }
  for (; at < end; i += aStep, j += bStep, k += cStep) out[at++] = apply(a[i], b[j], c[k], context);
}) satisfies Copy;
