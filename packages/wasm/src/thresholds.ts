// The sizes at which a kernel starts to repay its copies. Bundlers inline the constants of a file with no imports.

/** The widest row of a table that a kernel looks up. */
export const MOST_ROW_BYTES = 16;

/** Copying in this many bytes of a table costs about what one pick saves. */
export const MOST_BYTES_PER_PICK = 16;

/** Copying in a shorter stretch of memory costs more than reducing it in JavaScript. */
export const SHORTEST_RUN = 64;
export const ROWS_AT_ONCE = 4;

/** A shorter row of indices does not repay being copied in and out. */
export const SHORTEST_INDEX_ROW = 256;

export const DEFAULT_MIN_ELEMENTS = 1024;
