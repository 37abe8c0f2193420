/** What each dtype is, and which values and other dtypes it can hold. @packageDocumentation */
export * from './table.js';
export * from './casts.js';
export * from './scalars.js';
export * from './half-float.js';
export * from './promote.js';
