// The sizes at which gathers change their method. Bundlers inline the constants of a file with no imports.

/** Up to this many picks may each be a strided copy. */
export const MOST_COPIED = 8;

/** An accelerator moves a row of up to this many elements, each of up to this many bytes, at once if they lie side by side. */
export const MOST_IN_PIXEL = 4;

/** With fewer entries, a loop is done sooner than two calls are. */
export const LEAST_BOUNDED = 4096;

/** Lists are summed in pieces no longer than this, or than the lists themselves. */
export const LEAST_PIECE = 4096;
