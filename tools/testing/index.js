// Helpers for the tests of every package.
export * from './arrays.js';
export * from './engines.js';
export * from './random.js';
export * from './fixtures.js';
export * from './folders.js';
export * from './routines.js';
export * from './scratch.js';
export * from './stored.js';
export * from './zarr.js';
