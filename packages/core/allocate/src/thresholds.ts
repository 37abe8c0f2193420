// The sizes that steer allocation. Bundlers inline the constants of a file with no imports.

/** Zeroing less than this costs less than asking Node not to. */
export const LEAST_UNFILLED_BYTES = 2 ** 14;

/** A Buffer can be no longer in Node 20, though an ArrayBuffer can. */
export const MOST_UNFILLED_BYTES = 2 ** 32;

/** V8 makes a longer `new Array` a dictionary, which is twenty times slower. */
export const LONGEST_AT_ONCE = 2 ** 25;
export const PIECE = 2 ** 20;

/** V8 learns by itself which kind of element a `new Array` of up to this many will hold. */
export const LONGEST_TRACKED = 2 ** 10;

/** V8 ends the process, rather than throw, when a plain array grows much past this. */
export const MOST_PLAIN = 112e6;

/** A slot in a plain array, and as much again for when V8 copies the array to hold another kind of value. */
export const PLAIN_ELEMENT_BYTES = 16;
