// The module's whole memory: four regions that the caller's data is copied through, and a table.
// The loops run in whole vectors, so each region has room for them to overrun.

export const REGION_BYTES: i32 = 32768;
const SPACING: i32 = REGION_BYTES + 320;

export const TABLE: i32 = 0;
export const OUT: i32 = 64;
export const A: i32 = OUT + SPACING;
export const B: i32 = A + SPACING;
export const C: i32 = B + SPACING;
