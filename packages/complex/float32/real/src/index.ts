import type { ComplexLike } from '@ndkit/types';

/**
 * Returns the real part of a single-precision complex number.
 *
 * @example
 * realf(new Complex64(5, 3)); // => 5
 */
export function realf(z: ComplexLike): number {
  return z.re;
}

export default realf;
