/** Hands out the memory of every result and temporary, and refuses what cannot fit. @packageDocumentation */
export * from './heap.js';
export * from './memory.js';
export * from './ownership.js';
export * from './plain.js';
export { LONGEST_AT_ONCE, PLAIN_ELEMENT_BYTES } from './thresholds.js';
