/** A sorted vector to be searched, and whether ties are passed. */
export interface Sorted {
  readonly data: Record<number, number>;
  readonly offset: number;
  readonly step: number;
  readonly length: number;
  readonly isRight: boolean;
}

/** Whether `value` goes after `item`. NaN is the greatest. */
const goesAfter = (value: number, item: number, isRight: boolean): boolean =>
  value !== value ? isRight || item === item : isRight ? item <= value : item < value;

/** As `bisect`, for elements that `itemAt` reads. It is kept apart so that such calls do not slow the other down. */
export function bisectBy(itemAt: (index: number) => number, length: number, isRight: boolean, value: number): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = Math.floor((low + high) / 2);
    if (goesAfter(value, itemAt(middle), isRight)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of a sorted vector's elements come before `value`. */
export function bisect({ data, offset, step, length, isRight }: Sorted, value: number): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = Math.floor((low + high) / 2);
    if (goesAfter(value, data[offset + middle * step], isRight)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** As `bisect`, in a vector of doubles that is not empty. It takes no branch that random values would mispredict. */
export function bisectDoubles(data: Float64Array, isRight: boolean, value: number): number {
  if (value !== value) return bisectBy((index) => data[index], data.length, isRight, value);
  let low = 0;
  for (let left = data.length; left > 1; left -= left >> 1) {
    const item = data[low + (left >> 1)];
    low += (left >> 1) & -(isRight ? +(item <= value) : +(item < value));
  }
  return low + (isRight ? +(data[low] <= value) : +(data[low] < value));
}
