/** Runs plans, on JavaScript or on an accelerator. @packageDocumentation */
export * from './accelerator.js';
export * from './pick.js';
export * from './transfer.js';
export * from './write.js';
export { type Listers, NARROW, type Offsets, WIDE } from './generated/offsets.js';
export * from './axis.js';
export * from './elementwise.js';
export * from './masks.js';
export * from './order.js';
export * from './reduce.js';
export * from './search.js';
export * from './memory.js';
export * from './callback.js';
