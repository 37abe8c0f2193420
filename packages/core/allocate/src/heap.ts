// Running out of heap ends the process, so what clearly cannot fit is refused first.
import { nodeModule } from './runtime.js';

/** V8 ends the process, rather than throw, when a plain array grows much past this. */
const MOST_PLAIN = 112e6;

/** Less than this is not worth asking about. */
const LEAST_MEASURED_BYTES = 2 ** 24;

/** What is assumed where the runtime does not tell. */
const USUAL_HEAP_BYTES = 2 ** 32;

/** A slot in a plain array, and as much again for when V8 copies the array to hold another kind of value. */
export const PLAIN_ELEMENT_BYTES = 16;

/** Throws a RangeError unless the heap has room for about this many bytes, which are for `what`. */
export function checkHeap(bytes: number, what: string, wayOut = 'Take a slice.'): void {
  if (bytes < LEAST_MEASURED_BYTES) return;
  const v8 = nodeModule<{ getHeapStatistics(): { total_available_size: number } }>('v8');
  if (bytes > 0.9 * (v8?.getHeapStatistics().total_available_size ?? USUAL_HEAP_BYTES)) {
    throw new RangeError(`The JavaScript heap has no room for ${what}. ${wayOut}`);
  }
}

/** Returns `length`, or throws unless a plain array can hold that many values of `bytesEach`. */
export function checkPlainLength(length: number, bytesEach = PLAIN_ELEMENT_BYTES): number {
  if (length > MOST_PLAIN) throw new RangeError(`Expected at most ${MOST_PLAIN} elements, but got ${length}.`);
  if (length * bytesEach >= LEAST_MEASURED_BYTES) checkHeap(length * bytesEach, `a plain array of ${length} elements`);
  return length;
}

/** V8 makes a longer `new Array` a dictionary, which is twenty times slower. */
const LONGEST_AT_ONCE = 2 ** 25;
const PIECE = 2 ** 20;

/** A plain array of zeros, after `checkPlainLength`. */
export function createPlainArray(length: number, bytesEach?: number): unknown[] {
  checkPlainLength(length, bytesEach);
  if (length <= LONGEST_AT_ONCE) return new Array(length).fill(0);
  const piece = new Array(PIECE).fill(0);
  return piece.slice(0, length % PIECE).concat(...new Array(Math.floor(length / PIECE)).fill(piece));
}
