// Running out of heap ends the process, so what clearly cannot fit is refused first.
import { nodeModule } from '@ndkit/core-runtime';
import { MOST_PLAIN, PLAIN_ELEMENT_BYTES } from './thresholds.js';

interface V8 {
  getHeapStatistics(): { total_available_size: number };
}

function fitsHeap(bytes: number): boolean {
  // Less than this is not worth asking about.
  const leastMeasured = 16e6;
  // What is assumed where the runtime does not tell.
  const usualHeap = 4e9;
  // What V8 calls available takes in its young generation, of up to 192 MiB, where nothing can stay. This leaves a margin too.
  const reserved = 3e8;
  if (bytes < leastMeasured) return true;
  const available = nodeModule<V8>('v8')?.getHeapStatistics().total_available_size ?? usualHeap;
  // The young generation's size cannot be asked for, and is smaller in most versions. So a third is allowed in any case.
  return bytes < available - reserved || bytes < available / 3;
}

/** Throws a RangeError unless the heap has room for about this many bytes, which are for `what`. */
export function checkHeap(bytes: number, what: string, wayOut: string): void {
  if (!fitsHeap(bytes)) throw new RangeError(`The JavaScript heap has no room for ${what}. ${wayOut}`);
}

/** Returns `length`, or throws unless a plain array can hold that many values of `bytesEach`. */
export function checkPlainLength(length: number, bytesEach = PLAIN_ELEMENT_BYTES): number {
  if (length > MOST_PLAIN || !fitsHeap(length * bytesEach)) {
    throw new RangeError(`An array of ${length} elements is too large for the heap. Use a slice.`);
  }
  return length;
}
