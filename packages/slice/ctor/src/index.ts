export { Slice, Slice as default, type SliceConstructor, expectSliceTerm, isSlice } from '@ndkit/core-values';
