/** Runs plans, on JavaScript or on an accelerator. @packageDocumentation */
// First, for the order of a bundle: see the umbrella's functions.ts.
export { WORD_LOOPS } from './generated/strided.js';
export {} from './generated/picked.js';
export {} from './generated/elementwise.js';
export {} from './generated/fold.js';
export {} from './generated/extreme.js';
export {} from './generated/order.js';
export {} from './generated/callback.js';
export * from './pick.js';
export * from './transfer.js';
export { type Listers, LOOPS_32, type Offsets, LOOPS_64 } from './generated/offsets.js';
export * from './elementwise.js';
export * from './lanes.js';
export * from './masks.js';
export * from './order.js';
export * from './reduce.js';
export * from './search.js';
export * from './callback.js';
export * from './extreme.js';
export * from './fold.js';
export * from './count.js';
export * from './fold-axes.js';
export * from './pieces.js';
export * from './sort.js';
export * from './generated/elementwise.js';
export * from './generated/fold.js';
export type { FoldOperand } from './fold-block.js';
