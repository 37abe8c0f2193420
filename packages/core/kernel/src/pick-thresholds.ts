// The sizes at which picks change their method. Bundlers inline the constants of a file with no imports.

/** Entries are taken in pieces of this many, which stay in the first-level cache. */
export const PIECE = 2048;
export const ROWS_AHEAD = 32;

/** Fewer picks do not repay viewing both buffers anew. */
export const LEAST_AS_WORDS = 256;

/** In a larger table, picks miss the cache, and the misses overlap less with checks between them. */
export const MOST_CACHED_TABLE_BYTES = 2 ** 23;
