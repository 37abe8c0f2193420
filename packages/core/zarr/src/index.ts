/** Reads and writes the chunks of one Zarr array, by its own metadata and with zarrita's codecs. @packageDocumentation */
export * from './concurrency.js';
export * from './described.js';
export * from './grid.js';
export * from './json.js';
export type { ZarrStore } from './store.js';
export { type ArrayClass, contextOf, type ZarrArray } from './zarrita.js';
