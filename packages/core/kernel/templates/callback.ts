// The template of the elementwise loop for a user's callback. generate.js copies it for each pair of dtypes in use.

type Data = Record<number, unknown>;

/** One call of `map`, and where it has got to. */
export interface MapState {
  readonly callback: (value: unknown, subscripts: number[], x: unknown) => unknown;
  readonly x: unknown;
  /** Those of the next element, but for the axis that varies fastest. */
  readonly subscripts: number[];
  /** That axis, its size, and the next index along it. */
  readonly inner: number;
  readonly size: number;
  index: number;
  /** Moves the other subscripts on, at the end of that axis. */
  carry(): void;
  /** Checks a result that is not plainly right, and gives what to store. */
  check(value: unknown): unknown;
}

export type Loop = (
  out: Data,
  at: number,
  count: number,
  data: Data,
  offset: number,
  stride: number,
  state: MapState,
) => void;

/** `writes` is the kind of the result's dtype. Integers are plainly right if they survive being stored. */
export type Specialisation = (readsMask: boolean, writes: 'booleans' | 'floats' | 'integers' | 'other') => Loop;

export const template = ((readsMask, writes) => (out, at, count, data, offset, stride, state) => {
  const { callback, x, subscripts: s, inner, size } = state;
  const rank = s.length;
  const step = stride | 0;
  const end = (at + count) | 0;
  let index = state.index | 0;
  for (let to = at | 0, from = offset | 0; to < end; to++, from = (from + step) | 0) {
    if (index === size) {
      index = 0;
      state.carry();
    }
    // Each call gets subscripts of its own, which it may keep. A literal is many times faster than `slice`.
    let own;
    if (rank === 1) own = [index];
    else if (rank === 2) own = inner === 0 ? [index, s[1]] : [s[0], index];
    else if (rank === 3) own = inner === 0 ? [index, s[1], s[2]] : [s[0], s[1], index];
    else if (rank === 4) own = inner === 0 ? [index, s[1], s[2], s[3]] : [s[0], s[1], s[2], index];
    else own = s.with(inner, index);
    index++;
    const value = callback(readsMask ? data[from] !== 0 : data[from], own, x);
    if (writes === 'booleans') {
      const isTrue = +(value === true);
      out[to] = isTrue | +(value === false) ? isTrue : state.check(value);
    } else if (writes === 'other' || typeof value !== 'number') out[to] = state.check(value);
    else {
      out[to] = value;
      if (writes === 'integers' && out[to] !== value) state.check(value);
    }
  }
  state.index = index;
}) satisfies Specialisation;
