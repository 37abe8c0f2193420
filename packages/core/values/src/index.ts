/** The value classes that the machinery makes. Their public packages export them. @packageDocumentation */
export * from './boolean-array.js';
export * from './complex64.js';
export * from './complex64-array.js';
export * from './complex128.js';
export * from './complex128-array.js';
export * from './float16-array.js';
export * from './multi-slice.js';
export * from './multi-slice-guards.js';
export * from './slice.js';
export * from './slice-guards.js';
