import type { ComplexLike } from '@ndkit/types';

/**
 * Returns the real part of a double-precision complex number.
 *
 * @example
 * real(new Complex128(5, 3)); // => 5
 */
export function real(z: ComplexLike): number {
  return z.re;
}

export default real;
