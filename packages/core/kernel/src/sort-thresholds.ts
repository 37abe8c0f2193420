// The sizes at which sorts change their method. Bundlers inline the constants of a file with no imports.

/** A network's work for each element grows with the length. Up to this one it beats a radix sort, if it can fill its vectors. */
export const LONGEST_SIDE_BY_SIDE = 4096;
export const LEAST_SIDE_BY_SIDE = 8;
export const SIDE_BY_SIDE_BYTES = 2 ** 19;

/** Columns that have to be copied for `selectOnAccelerator` go in pieces of about this many elements. */
export const MOST_SELECTED_AT_ONCE = 2 ** 16;

/** Up to this length, an insertion sort beats the passes of a radix sort. */
export const LONGEST_INSERTED = 60;

/** With more bits in a digit, a pass would write to more places than the first-level cache holds. */
export const MOST_DIGIT_BITS = 11;

/** What a radix sort costs for each element, as the levels of a heap that an element could sink through in that time. */
export const SORT_COST = 4;
export const ACCELERATED_SORT_COST = 2;

/** For a shorter column, a radix sort takes longer to set up than comparing its elements does. */
export const LEAST_BY_RADIX = 64;
