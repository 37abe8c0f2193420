/** The `Slice` and `MultiSlice` classes. @packageDocumentation */
export * from './multi-slice-guards.js';
export * from './multi-slice.js';
export * from './slice-guards.js';
export * from './slice.js';
