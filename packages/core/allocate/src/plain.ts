import { checkPlainLength } from './heap.js';
import { LONGEST_AT_ONCE, LONGEST_TRACKED, PIECE } from './thresholds.js';

/** A plain array for a caller that has checked the heap, and will write every element. Filling a short one would cost more than writing it. */
export const createUnfilledArray = (length: number, bytesEach?: number): unknown[] =>
  length <= LONGEST_AT_ONCE ? new Array(length) : createPlainArray(length, bytesEach);

/** As `createUnfilledArray`, of the kind that V8 holds `like` in. It would copy all of an array of integers to store a double there. */
export const createArrayLike = (length: number, like: object): unknown[] =>
  length > LONGEST_TRACKED && length <= LONGEST_AT_ONCE && like.constructor === Array
    ? Object.assign((like as unknown[]).slice(0, 1), { length })
    : createUnfilledArray(length);

/** A plain array of zeros, after `checkPlainLength`. */
export function createPlainArray(length: number, bytesEach?: number): unknown[] {
  checkPlainLength(length, bytesEach);
  if (length <= LONGEST_AT_ONCE) return new Array(length).fill(0);
  const piece = new Array(PIECE).fill(0);
  return piece.slice(0, length % PIECE).concat(...new Array(Math.floor(length / PIECE)).fill(piece));
}
