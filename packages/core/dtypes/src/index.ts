/** What each dtype is, and which values and other dtypes it can hold. @packageDocumentation */
export * from './table.js';
export * from './casts.js';
export * from './scalars.js';
export { canCast as default } from './casts.js';
