export { Slice, Slice as default, type SliceConstructor } from './slice.js';
export { expectSliceTerm, isSlice } from './guards.js';
