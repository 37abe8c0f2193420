/** The contract between plans and engines, and the tables of operations, reductions, paths and dtypes. @packageDocumentation */
export * from './accelerator.js';
export * from './dtypes.js';
export * from './memo.js';
export * from './operations.js';
export * from './paths.js';
export * from './reductions.js';
export * from './signatures.js';
export * from './work.js';
