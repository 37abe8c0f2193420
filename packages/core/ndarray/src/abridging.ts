// How long arrays are cut short as text. Bundlers inline the constants of a file with no imports.

/** Stands among subscripts for those that are left out. */
export const GAP = -1;

/** `toString` lists no more elements than this in full. */
export const LONGEST_SOURCE = 100;
