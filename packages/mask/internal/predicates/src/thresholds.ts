// The sizes at which counts and tests change their method. Bundlers inline the constants of a file with no imports.

/** A fold takes a call for each row. With more rows than this, joining them in scratch memory is faster. */
export const MOST_UNJOINED = 256;

/** A shorter row does not repay being copied into an accelerator alone. */
export const SHORTEST_UNJOINED = 1024;

/** A smaller mask is copied and counted before a fold would have begun. */
export const LEAST_FOLDED = 2048;

/** Fewer numbers than this are folded with no plan, which is faster. */
export const LEAST_CAST = 256;

/** Up to this many elements are counted along an axis before a fold would have put their axes in order. */
export const MOST_UNPLANNED = 2 ** 16;

/** But from this many on, a fold repays that if it copies interleaved columns apart. */
export const LEAST_APART = 2 ** 13;

/** Along so short an axis, moving the counts a piece at a time would take as long as counting. */
export const LONGEST_UNPIECED = 32;

/** Fewer columns are folded sooner than their buffers are viewed anew. */
export const LEAST_IN_WORDS = 64;

export const LEAST_PROBED = 2 ** 16;

/** How many elements the first probe takes for each answer, and the last at most. */
export const LEAST_IN_PROBE = 48;
export const MOST_IN_PROBE = 1024;

/** Fewer elements are cast sooner than their buffer is viewed anew. */
export const LEAST_VIEWED = 256;

/** A smaller block of numbers costs more to start than to cast. */
export const LEAST_CAST_IN_BLOCK = 2048;
