import { expect } from '@ndkit/core-checks';
import { reachableFrom, releaseAll } from '@ndkit/core-scopes';

/** A result with no axes is a plain value, with nothing to release. */
const RESULT_TYPES = ['object', 'number', 'bigint', 'boolean'];

/**
 * Releases arrays now, so that later ones reuse their memory. It is for loops that await, where a `scope` cannot go.
 * A view stands for the whole array that it views. Releasing twice is harmless, and memory that ndkit did not allocate
 * is left alone.
 *
 * @example
 * const batch = zeros([1000]);
 * release(batch);
 * sum(batch); // throws Error
 */
export function release(...arrays: (object | number | bigint | boolean)[]): void {
  for (const x of arrays) expect(x !== null && RESULT_TYPES.includes(typeof x), 'each argument', 'an array', x);
  releaseAll(reachableFrom(arrays));
}

export default release;
