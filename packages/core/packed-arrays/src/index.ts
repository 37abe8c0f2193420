/** The arrays that the language has no typed array for: of booleans, complex numbers and half floats. @packageDocumentation */
export * from './boolean-array.js';
export * from './complex128-array.js';
export * from './complex64-array.js';
export * from './float16-array.js';
