export { MultiSlice, MultiSlice as default, type MultiSliceConstructor } from './multi-slice.js';
export { isMultiSlice } from './guards.js';
