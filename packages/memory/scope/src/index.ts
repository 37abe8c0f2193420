import { track, trackInto } from '@ndkit/core-allocate';
import { expectFunction, isBuiltIn, isObject } from '@ndkit/core-checks';
import { isKept, reachableFrom, releaseAll } from '@ndkit/core-scopes';

const asynchronous = (): TypeError =>
  new TypeError(
    'A scope ends when its function returns, so that cannot be asynchronous. In a loop that awaits, use release.',
  );

/**
 * Calls `fn` and returns its result. Every other array that ndkit allocated meanwhile is released, even if `fn` throws, and
 * later arrays reuse its memory. That makes a loop over frames or batches faster. Using a released array is an error.
 *
 * The result stays whole: ndarrays, views and their `data`, also inside arrays, plain objects, maps and sets. Scopes nest.
 *
 * @example
 * const x = array([3, -1, 2]);
 * const positive = scope(() => get(x, greater(x, 0))); // The mask is released.
 * ndarray2array(positive); // => [3, 2]
 */
export function scope<Result>(fn: () => Result): Result {
  expectFunction(fn, 'fn');
  if (isBuiltIn(fn, 'AsyncFunction')) throw asynchronous();
  const allocated: object[] = [];
  let returned: Set<object> | undefined;
  try {
    const result = trackInto(allocated, fn);
    if (isObject(result) && typeof result.then === 'function') throw asynchronous();
    returned = reachableFrom(result);
    return result;
  } finally {
    // What is returned passes to the scope around this one.
    for (const memory of allocated) if (returned?.has(memory)) track(memory);
    releaseAll(allocated.filter((memory) => !returned?.has(memory) && !isKept(memory)));
  }
}

export default scope;
