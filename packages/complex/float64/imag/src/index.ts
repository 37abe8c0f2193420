import type { ComplexLike } from '@ndkit/types';

/**
 * Returns the imaginary part of a double-precision complex number.
 *
 * @example
 * imag(new Complex128(5, 3)); // => 3
 */
export function imag(z: ComplexLike): number {
  return z.im;
}

export default imag;
