import { classNameOf, isObject } from '@ndkit/core-checks';
import type { MultiSliceLike } from '@ndkit/types';

// Apart from the class, so that a function that only takes slices does not bundle it.

/** Whether a value is a `MultiSlice`, ours or stdlib's. */
export function isMultiSlice(value: unknown): value is MultiSliceLike {
  return isObject(value) && classNameOf(value) === 'MultiSlice' && Array.isArray(value.data);
}
