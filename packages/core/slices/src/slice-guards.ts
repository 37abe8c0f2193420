import { classNameOf, expect, isInteger, isObject } from '@ndkit/core-checks';
import type { SliceLike, SliceTerm } from '@ndkit/types';

// Apart from the class, so that a function that only takes slices does not bundle it.

/** Whether a value is a `Slice`, ours or stdlib's. */
export function isSlice(value: unknown): value is SliceLike {
  if (!isObject(value)) return false;
  // Our own are valid by construction, and this mark is much faster to read than `instanceof`.
  if (value._isSlice === true) return true;
  if (classNameOf(value) !== 'Slice') return false;
  return [value.start, value.stop, value.step].every((part) => part === null || isInteger(part)) && value.step !== 0;
}

/** Throws a TypeError unless a value is an integer, a `Slice`, `null` or `undefined`. */
export function expectSliceTerm(value: unknown): asserts value is SliceTerm {
  expect(
    value == null || isInteger(value) || isSlice(value),
    'a slice argument',
    'an integer, a Slice, null or undefined',
    value,
  );
}
