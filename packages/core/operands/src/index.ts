/** Reads the operands of the routines: arrays of any kind, nested arrays and scalars. @packageDocumentation */
export * from './broadcast.js';
export * from './operands.js';
