import { keepAll, reachableFrom } from '@ndkit/core-scopes';

/**
 * Returns `x`, which no scope will release. It may be an array, a view, or an object or list that holds some.
 *
 * @example
 * const history = [zeros([2])];
 * scope(() => void history.push(keep(add(history[0], 1))));
 * ndarray2array(history[1]); // => [1, 1]
 */
export function keep<X>(x: X): X {
  keepAll(reachableFrom(x));
  return x;
}

export default keep;
