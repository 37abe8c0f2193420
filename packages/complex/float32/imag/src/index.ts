import type { ComplexLike } from '@ndkit/types';

/**
 * Returns the imaginary part of a single-precision complex number.
 *
 * @example
 * imagf(new Complex64(5, 3)); // => 3
 */
export function imagf(z: ComplexLike): number {
  return z.im;
}

export default imagf;
