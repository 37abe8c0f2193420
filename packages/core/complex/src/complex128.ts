import { ComplexNumber } from '@ndkit/core-abstract-classes';

/**
 * A complex number with double-precision parts.
 *
 * @example
 * String(new Complex128(1, -2)); // => '1 - 2i'
 */
export class Complex128 extends ComplexNumber<'Complex128'> {
  static readonly BYTES_PER_ELEMENT: number = 8;

  constructor(re: number, im: number) {
    super(re, im, Number);
  }
}
