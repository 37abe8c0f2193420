/** Plans a pass over strided views: whether they overlap, and the order of their axes. @packageDocumentation */
export * from './gaps.js';
export * from './overlap.js';
export * from './reduction.js';
export * from './plan.js';
