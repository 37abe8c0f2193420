/** Reads the operands, axes and options of the routines, and gives their results. @packageDocumentation */
export * from './axes.js';
export * from './operands.js';
export * from './ordering.js';
export * from './results.js';
export * from './shapes.js';
