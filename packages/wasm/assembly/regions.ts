// The module's whole memory: a table, and five regions that the caller's data is copied through.
// The loops run in whole vectors, so each region has room for them to overrun.

/**
 * Most work goes in pieces of this size, which stay in the second-level cache. Some processors copy slowly at certain distances
 * within a page. This is not whole pages, so that only a few pieces of a call can meet one.
 */
export const PIECE_BYTES: i32 = 65408;

/** A transpose, a gather or a sort needs more at once. The system gives a page only when it is first used. */
export const LARGE_BYTES: i32 = 4194304;
export const OUT_BYTES: i32 = 262144;

const MARGIN: i32 = 320;

export const TABLE: i32 = 0;
export const OUT: i32 = 256;
export const C: i32 = OUT + OUT_BYTES + MARGIN;
// A comes after B, so that a kernel can reach it by an index from there.
export const B: i32 = C + OUT_BYTES + MARGIN;
export const A: i32 = B + LARGE_BYTES + MARGIN;
/** No kernel writes here. It holds a result between the operation that made it and its transpose. */
export const LENT: i32 = A + LARGE_BYTES + MARGIN;
