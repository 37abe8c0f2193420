import { isHostBigEndian } from '@ndkit/core-checks';

/** Where each half of a 64-bit integer is among its two words. */
export const LOW = isHostBigEndian() ? 1 : 0;
export const HIGH = 1 - LOW;
