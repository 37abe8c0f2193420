/** The `Complex64` and `Complex128` classes. @packageDocumentation */
export * from './complex128.js';
export * from './complex64.js';
