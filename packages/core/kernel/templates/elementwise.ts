// The template of the elementwise loop. generate.js copies it for each operation and set of dtypes that a program uses.

type Data = Record<number, unknown>;

/** Gives one element of the result. What is the same for every element comes in `context`. */
export type Apply = (a: never, b: never, c: never, context: never) => unknown;

/** Each operand is its data, where it starts, and its step. */
export type Loop = (
  out: Data,
  at: number,
  count: number,
  a: Data,
  i: number,
  aStep: number,
  b: Data,
  j: number,
  bStep: number,
  c: Data,
  k: number,
  cStep: number,
  context: unknown,
) => void;

export type Specialisation = (apply: (a: unknown, b: unknown, c: unknown, context: unknown) => unknown) => Loop;

declare function unroll(times: number, body: () => void): void;

export const template = ((apply) => (out, at, count, a, i, aStep, b, j, bStep, c, k, cStep, context) => {
  const end = (at + count) | 0;
  const step = aStep | 0;
  let to = at | 0;
  let from = i | 0;
  if (bStep === 0 && cStep === 0) {
    const second = b[j];
    const third = c[k];
    while (to < end - 3) {
      unroll(4, () => {
        out[to++] = apply(a[from], second, third, context);
        from = (from + step) | 0;
      });
    }
    for (; to < end; from += step) out[to++] = apply(a[from], second, third, context);
  }
  for (j = j | 0, k = k | 0; to < end; from = (from + step) | 0, j = (j + bStep) | 0, k = (k + cStep) | 0) {
    out[to++] = apply(a[from], b[j], c[k], context);
  }
}) satisfies Specialisation;
