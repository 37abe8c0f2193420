import { ComplexNumber } from '@ndkit/core-abstract-classes';

/**
 * A complex number with single-precision parts.
 *
 * @example
 * new Complex64(0.1, 2).re; // => Math.fround(0.1)
 */
export class Complex64 extends ComplexNumber<'Complex64'> {
  static readonly BYTES_PER_ELEMENT: number = 4;

  constructor(re: number, im: number) {
    super(re, im, Math.fround);
  }
}
