/** A sorted line to be searched, and whether ties are passed. */
export interface Sorted {
  readonly cells: Record<number, number>;
  readonly offset: number;
  readonly step: number;
  readonly length: number;
  readonly isRight: boolean;
}

/** How many of a line's elements come before `value`. NaN is the greatest. */
export function bisect({ cells, offset, step, length, isRight }: Sorted, value: number): number {
  const isNaN = value !== value;
  let low = 0;
  for (let high = length; low < high;) {
    const middle = Math.floor((low + high) / 2);
    const item = cells[offset + middle * step];
    if (isNaN ? isRight || item === item : isRight ? item <= value : item < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
