/** Checks of arguments and options, and the wording of their errors. @packageDocumentation */
export * from './axes.js';
export * from './limits.js';
export * from './options.js';
export * from './values.js';
