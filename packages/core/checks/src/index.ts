/** Argument checks, and the wording of their errors. @packageDocumentation */
export * from './values.js';
export * from './options.js';
export * from './axes.js';
export * from './runtime.js';
export * from './heap.js';
