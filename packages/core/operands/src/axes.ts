import { expect, expectInteger, expectOptions, isInteger, isListOf, show } from '@ndkit/core-checks';

/** Reads one axis, which may count from the end. */
export function readAxis(axis: unknown, rank: number, name = 'axis'): number {
  expectInteger(axis, name);
  if (axis < -rank || axis >= rank) {
    const wayOut = rank > 0 ? `Use ${-rank} to ${rank - 1}.` : 'Add one with expandDims.';
    throw new RangeError(`The ${name} ${axis} is out of bounds for an array with ${rank} axes. ${wayOut}`);
  }
  return axis < 0 ? axis + rank : axis + 0;
}

/** Reads an integer, or a list of them, as a list. */
export function readIntegers(value: unknown, name: string): number[] {
  const list = typeof value === 'number' ? [value] : value;
  expect(isListOf(list, isInteger), name, 'an integer or a list of them', value);
  return Array.from(list);
}

/** Reads an axis or a list of different ones. `undefined` and `null` stand for them all. */
export function readAxes(value: unknown, rank: number, name = 'axis'): number[] {
  const axes =
    value == null ? [...Array(rank).keys()] : readIntegers(value, name).map((axis) => readAxis(axis, rank, name));
  if (new Set(axes).size < axes.length) {
    throw new RangeError(`Expected ${name} to name each axis once, but got ${show(value)}.`);
  }
  return axes;
}

/** Refuses unknown options, and returns them so that one that is `undefined` can take its default. */
export function readOptions<Name extends string>(options: unknown, ...names: Name[]): { [Key in Name]?: unknown } {
  expectOptions(options, names);
  return options ?? {};
}
