// The sizes at which a plan changes its path. Bundlers inline the constants of a file with no imports.

/** Below these many words, a loop beats the set-up of a bulk call. */
export const SHORTEST_RUN = 128;
export const SHORTEST_REVERSED = 256;
export const SHORTEST_FILL = 32;
export const MOST_CHANNELS = 4;
export const MOST_UNPLANNED = 64;

/** A transpose this small stays in cache without tiles. */
export const LEAST_TILED = 1024;

/** Past this many steps of search, two views are taken to overlap. That costs a copy, never a wrong result. */
export const MOST_OVERLAP_STEPS = 2000;

/** A smaller transpose does not repay a temporary. */
export const LEAST_TRANSPOSED_APART = 2 ** 14;
