// The sizes of temporaries. Bundlers inline the constants of a file with no imports.

/** An ArrayBuffer takes as long to make as a small call does to run, so small temporaries are cut from a shared one. */
export const MOST_CUT_BYTES = 2 ** 10;
export const SLAB_BYTES = 2 ** 16;

/** Work that needs scratch memory goes in pieces of this many elements, which stay in the second-level cache. */
export const PIECE = 2 ** 14;
