// Bundlers inline the constants of a file with no imports.

/** V8 keeps this many bytes on its heap, at a tenth of the cost, and gives them a buffer only when one is asked for. */
export const MOST_ON_HEAP = 64;
