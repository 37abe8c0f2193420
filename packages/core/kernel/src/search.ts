import { allocateBufferView } from '@ndkit/core-buffers';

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

/** A sorted vector of doubles, whose range is cut into equal cells, so that a search can start near its end. */
export interface Celled {
  readonly data: Float64Array;
  readonly isRight: boolean;
  readonly least: number;
  /** How many cells there are to a unit. */
  readonly scale: number;
  /** Where the elements of each cell start, and those of the last end. */
  readonly starts: Int32Array;
}

/** It never falls as the value rises, however it rounds. So only the elements of a value's own cell need be compared with it. */
function cellOf({ least, scale, starts }: Celled, value: number): number {
  const cell = (value - least) * scale;
  return cell > 0 ? (cell < starts.length - 2 ? cell | 0 : starts.length - 2) : 0;
}

/** Cuts the range of a sorted vector that is not empty into some cells, or into one if it is not finite. */
export function divideIntoCells(data: Float64Array, isRight: boolean, most: number): Celled {
  const scale = most / (data[data.length - 1] - data[0]);
  const cells = scale > 0 && scale < Infinity ? most : 1;
  const starts = (allocateBufferView('int32', cells + 1).numbers as Int32Array).fill(0);
  const celled = { data, isRight, least: data[0], scale, starts };
  if (cells === 1) starts[1] = data.length;
  else {
    for (let i = 0; i < data.length; i++) starts[cellOf(celled, data[i]) + 1]++;
    for (let cell = 1, start = 0; cell <= cells; cell++) starts[cell] = start += starts[cell];
  }
  return celled;
}

/** As `bisect`. Within a cell, it takes no branch that random values would mispredict. */
export function bisectCells(celled: Celled, value: number): number {
  const { data, isRight, starts } = celled;
  if (value !== value) return bisectNaN(celled);
  const cell = cellOf(celled, value);
  // An empty cell is searched as the one element after it, or as the last.
  let low = Math.min(starts[cell], data.length - 1);
  for (let left = starts[cell + 1] - low; left > 1; left -= left >> 1) {
    const item = data[low + (left >> 1)];
    low += (left >> 1) & (0 - (isRight ? +(item <= value) : +(item < value)));
  }
  return low + (isRight ? +(data[low] <= value) : +(data[low] < value));
}

const bisectNaN = ({ data, isRight }: Celled): number => bisectBy((index) => data[index], data.length, isRight, NaN);
