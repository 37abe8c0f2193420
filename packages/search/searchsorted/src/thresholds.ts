// The sizes at which a search changes its method. Bundlers inline the constants of a file with no imports.

/** One search that reads elements as it meets them costs about as much as converting this many. */
export const CONVERTED_PER_SEARCH = 100;

/** With fewer values than this, a copy of the list costs more than the faster search saves. */
export const LEAST_AS_DOUBLES = 16;

/** Enough searches repay a table of where each stretch of values starts. It is to stay in the cache. */
export const CELLS_PER_ELEMENT = 8;
export const MOST_CELLS = 2 ** 16;
