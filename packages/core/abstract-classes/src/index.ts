/** The base classes of complex numbers and of packed arrays. @packageDocumentation */
export * from './complex-format.js';
export * from './complex-number.js';
export * from './packed-array.js';
export * from './packed-storage.js';
