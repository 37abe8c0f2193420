// The sizes at which reductions change their method. Bundlers inline the constants of a file with no imports.

/** Fewer columns are reduced one after another. */
export const LEAST_SIDE_BY_SIDE = 8;

/** Fewer elements are reduced where they lie before they could be copied for vectors. */
export const LEAST_COPIED = 2048;

/** With a shorter run of neighbours, vectors are mostly empty. */
export const SHORTEST_IN_VECTORS = 32;

/** A pairwise sum is halved until a total takes no more elements than this, in no more calls than that. */
export const MOST_UNHALVED = 2 ** 15;
export const MOST_CALLS_UNHALVED = 32;

/** Fewer elements than this are folded in one call, for which they are copied if need be. */
export const LEAST_PLANNED = 256;

/** From this length on, a column is counted faster in words than byte by byte. */
export const SHORTEST_IN_BULK = 256;

/** As in NumPy, a sum of doubles adds no more than 16 in a row to each of its four totals. */
export const LONGEST_RUN_OF_DOUBLES = 64;

/** V8 compiles a loop that is still running into code that boxes its totals. Short runs get it compiled between calls. */
export const LONGEST_RUN = 2 ** 10;

export const LONGEST_ROW_WITH_GAP = 2 ** 11;

/** `argmax` and `argmin` take columns side by side in groups of this many, whose best elements stay in the first-level cache. */
export const MOST_SEEKING = 1024;
