/** Plans a strided copy: what the buffers hold, whether they overlap, and the order of the axes. @packageDocumentation */
export * from './overlap.js';
export * from './plan.js';
export * from './store.js';
