/** Stored arrays: one step splits a selection into pieces, and the engine moves each. @packageDocumentation */
export * from './access.js';
export * from './grid.js';
export * from './npy.js';
export * from './ranges.js';
export * from './stored-array.js';
