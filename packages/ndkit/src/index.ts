/** NumPy's indexing for JavaScript: every ndkit function in one import. @packageDocumentation */
export * from './functions.js';
export type * from '@ndkit/types';
