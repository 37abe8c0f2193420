import { expectSliceTerm as expectTerm } from '@ndkit/core-slices';
import type { SliceTerm } from '@ndkit/types';

export { Slice, Slice as default, type SliceConstructor, isSlice } from '@ndkit/core-slices';

/** @deprecated It is one of ndkit's own checks, and was exported by mistake. It keeps working. Use `isSlice`. */
export function expectSliceTerm(value: unknown): asserts value is SliceTerm {
  expectTerm(value);
}
