/** The plain record that describes a strided view, and the arithmetic on it. @packageDocumentation */
export * from './layout.js';
export * from './geometry.js';
export * from './elements.js';
export * from './nested.js';
export * from './views.js';
export * from './wrapped.js';
export * from './expected.js';
