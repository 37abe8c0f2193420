/** The TypeScript types that ndkit's packages share. @packageDocumentation */
export type * from './dtypes.js';
export type * from './fancy.js';
export type * from './indexing.js';
export type * from './ndarray.js';
export type * from './ranks.js';
export type * from './slices.js';
export type * from './routines.js';
export type * from './stored.js';
export type * from './arithmetic.js';
