// The sizes at which copies change their method. Bundlers inline the constants of a file with no imports.

/** A tile of this many elements, at most this many rows tall, reads few enough source rows at once to prefetch them all. */
export const TILE_AREA = 4096;
export const TILE_HEIGHT = 256;

/** A shorter row of two-word elements is filled faster by the loop. */
export const SHORTEST_DOUBLED = 128;

/** A loop writes this many of them sooner than bulk copies could double up to that. */
export const FILLED_BY_LOOP = 32;

/** The start of a row that is being filled stays in the first-level cache. */
export const MOST_REPEATED_BYTES = 2 ** 14;

/** With fewer pixels than this, a pass for each channel does not pay. */
export const LEAST_PIXELS = 16;

/** Rows whose strides on both sides add up to no more than this are too short for the unrolled loop, and near enough to go as pixels. */
export const NEAR_ROWS = 16;

/** A piece of a transpose with this many elements still has long runs on both sides. */
export const MOST_TRANSPOSED_APART = 2 ** 20;

/** In a transpose by blocks, fewer bytes are moved sooner than their buffers are viewed anew. */
export const LEAST_IN_BLOCKS = 2 ** 11;

/** There, the source's cache lines of this many columns stay in cache until all of their rows are done. */
export const STRIP = 64;

/** With fewer columns, its inner loop goes down them. */
export const SHORTEST_IN_BLOCKS = 16;
