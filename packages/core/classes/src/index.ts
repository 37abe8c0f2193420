/** What the value classes are built from: constructors that need no `new`, complex numbers and packed arrays. @packageDocumentation */
export * from './callable.js';
export * from './complex-number.js';
export * from './complex.js';
export * from './methods.js';
export * from './storage.js';
