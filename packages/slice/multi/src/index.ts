export { MultiSlice, MultiSlice as default, type MultiSliceConstructor, isMultiSlice } from '@ndkit/core-slices';
