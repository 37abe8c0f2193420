// The sizes at which `isin` changes its method. Bundlers inline the constants of a file with no imports.

export const PERFECT_SLOTS = 2 ** 12;

/** With more values than this, hardly any scale keeps them apart. */
export const MOST_IN_PERFECT_TABLE = 128;
export const MOST_SCALES_TRIED = 16;

/** More flags would not stay in the cache. */
export const MOST_FLAGS = 2 ** 20;

/** A table of more would not be indexed by small integers. */
export const MOST_IN_TABLE = 2 ** 28;
