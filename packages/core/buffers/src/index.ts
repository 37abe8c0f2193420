/** Views a user's buffer, or new memory, as the kernels need it. @packageDocumentation */
export * from './buffer-view.js';
export * from './temporaries.js';
export { PIECE } from './thresholds.js';
