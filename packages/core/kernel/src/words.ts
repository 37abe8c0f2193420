import { isHostBigEndian } from '@ndkit/core-runtime';

/** Where the low and high halves of a 64-bit integer are among its two words. Loops copy these: imports are slow to read. */
export const HALVES = isHostBigEndian() ? [1, 0] : [0, 1];
