import { checkPlainLength } from './heap.js';
import { LONGEST_AT_ONCE, PIECE } from './thresholds.js';

/** A plain array for a caller that has checked the heap, and will write every element. Filling a short one would cost more than writing it. */
export const createUnfilledArray = (length: number, bytesEach?: number): unknown[] =>
  length <= LONGEST_AT_ONCE ? new Array(length) : createPlainArray(length, bytesEach);

/** A plain array of zeros, after `checkPlainLength`. */
export function createPlainArray(length: number, bytesEach?: number): unknown[] {
  checkPlainLength(length, bytesEach);
  if (length <= LONGEST_AT_ONCE) return new Array(length).fill(0);
  const piece = new Array(PIECE).fill(0);
  return piece.slice(0, length % PIECE).concat(...new Array(Math.floor(length / PIECE)).fill(piece));
}
