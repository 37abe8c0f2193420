/** Applies an arithmetic operation to a function's arguments, in the dtype that they give. @packageDocumentation */
export * from './apply.js';
export * from './division.js';
export * from './extremes.js';
export * from './ring.js';
