import {
  expect,
  expectBoolean,
  expectInteger,
  isInteger,
  isListOf,
  resolveAxis,
  show,
  toSmallInteger,
} from '@ndkit/core-checks';
import { copyAxes, createAxes, isNdarray, layoutOf, listElements } from '@ndkit/core-layout';

const isWhole = (value: unknown): value is number | bigint => typeof value === 'bigint' || isInteger(value);

/** Reads an integer, which may be a bigint, as an element of an `int64` array is. */
export function readInteger(value: unknown, name: string): number {
  if (typeof value !== 'bigint') expectInteger(value, name);
  return toSmallInteger(value);
}

/** Reads one axis, which may count from the end. */
export function readAxis(value: unknown, rank: number, name = 'axis'): number {
  return resolveAxis(readInteger(value, name), rank, `The ${name}`);
}

/** Reads an integer, or a plain array, typed array or vector of them, as a list. Bigints stay as they are. */
export function readExactIntegers(value: unknown, name: string): (number | bigint)[] {
  const isVector = isNdarray(value) && value.shape.length <= 1;
  const list = isVector ? listElements(layoutOf(value), 'row-major') : isWhole(value) ? [value] : value;
  expect(isListOf(list, isWhole), name, 'an integer or a list of them', isVector ? list : value);
  return Array.from(list);
}

/** As `readExactIntegers`, as numbers. */
export const readIntegers = (value: unknown, name: string): number[] => copyAxes(readExactIntegers(value, name));

/** Reads an axis or a list of different ones. `undefined` and `null` stand for them all. */
export function readAxes(value: unknown, rank: number, name = 'axis'): number[] {
  if (value == null) {
    const all = createAxes(rank);
    for (let axis = 0; axis < rank; axis++) all[axis] = axis;
    return all;
  }
  if (isInteger(value)) return [readAxis(value, rank, name)];
  const axes = readIntegers(value, name).map((axis) => readAxis(axis, rank, name));
  if (new Set(axes).size < axes.length) {
    throw new RangeError(`Expected ${name} to name each axis once, but got ${show(value)}.`);
  }
  return axes;
}

/** What the `axis` and `keepdims` options of a reduction come to. */
export interface ReducedAxes {
  readonly axes: readonly number[];
  /** How many elements go into each of the result's. */
  readonly length: number;
  readonly shape: readonly number[];
}

export function readReducedAxes(shape: readonly number[], axis: unknown, keepdims: unknown = false): ReducedAxes {
  const axes = readAxes(axis, shape.length);
  expectBoolean(keepdims, 'keepdims');
  let length = 1;
  for (const reduced of axes) length *= shape[reduced];
  const left = keepdims
    ? shape.map((size, i) => (axes.includes(i) ? 1 : size))
    : shape.filter((_, i) => !axes.includes(i));
  return { axes, length, shape: left };
}
