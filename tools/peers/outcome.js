// Reduces what a call returns or throws to plain data, so that ndkit and stdlib can be compared.
import { isDeepStrictEqual } from 'node:util';
import { stdlib } from './install.js';

const toArray = stdlib('ndarray/to-array');

function describe(value) {
  if (!value?.flags) return value?.re === undefined ? value : String(value);
  const { dtype, shape, strides, offset, order, flags, length, byteLength } = value;
  const elements = shape.length === 0 ? [value.get()] : toArray(value).flat(Infinity);
  return {
    dtype: String(dtype),
    shape,
    strides,
    offset,
    order,
    flags,
    length,
    byteLength,
    elements: elements.map(describe),
  };
}

export function outcomeOf(action) {
  try {
    return describe(action());
  } catch (error) {
    return `throws ${error.name}`;
  }
}

/** Throws unless `action` has the same outcome with each library. */
export function expectSameOutcome(ours, theirs, action, label) {
  const [actual, expected] = [ours, theirs].map((library) => outcomeOf(() => action(library)));
  if (!isDeepStrictEqual(actual, expected)) {
    throw new Error(`${label} gives ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
  }
}
