// The layout of a table of shuffles. Bundlers inline the constants of a file with no imports.

export const VECTOR = 16;
export const MOST_LOADS = 4;

// The parts of the table that assembly/shuffle.ts reads.
export const DISTANCES = MOST_LOADS * VECTOR;
export const WRITTEN = DISTANCES + VECTOR;
export const WRITTEN_LAST = WRITTEN + VECTOR;
export const TABLE_BYTES = WRITTEN_LAST + VECTOR;
export const NO_BYTE = 0x80;
