/** The elementwise tests that make masks, and the count of what is true in one. @packageDocumentation */
export * from './compare.js';
export * from './count.js';
export * from './logic.js';
export * from './quantify.js';
