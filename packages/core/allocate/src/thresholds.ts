// The sizes at which allocation changes its method. Bundlers inline the constants of a file with no imports.

/** Zeroing less than this costs less than asking Node not to. */
export const LEAST_UNFILLED_BYTES = 2 ** 14;

/** A Buffer can be no longer in Node 20, though an ArrayBuffer can. */
export const MOST_UNFILLED_BYTES = 2 ** 32;

/** V8 makes a longer `new Array` a dictionary, which is twenty times slower. */
export const LONGEST_AT_ONCE = 2 ** 25;
export const PIECE = 2 ** 20;
