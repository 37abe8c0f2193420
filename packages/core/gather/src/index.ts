/** Reads and writes through index arrays and masks. @packageDocumentation */
export * from './index-array.js';
export * from './gather.js';
export * from './prepare.js';
export * from './along.js';
export type { List } from './lists.js';
export * from './unravel.js';
export * from './vector.js';
