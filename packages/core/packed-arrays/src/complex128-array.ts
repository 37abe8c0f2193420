import { complexFormat, type Format, PackedArray, type PackedArrayConstructor } from '@ndkit/core-abstract-classes';
import { callable } from '@ndkit/core-callable';
import { Complex128 } from '@ndkit/core-complex';

const format = complexFormat(Float64Array, Complex128);

class DoublePairs extends PackedArray<Complex128> {
  static readonly BYTES_PER_ELEMENT = 16;

  get dtype(): 'complex128' {
    return 'complex128';
  }

  get [Symbol.toStringTag](): 'Complex128Array' {
    return 'Complex128Array';
  }

  protected get format(): Format<Complex128> {
    return format;
  }
}

/** An array of double-precision complex numbers. */
export type Complex128Array = DoublePairs;

/**
 * Makes an array of double-precision complex numbers, from complex numbers or from interleaved parts.
 * It has the methods of a typed array, with `get` and `set` for brackets.
 *
 * @example
 * String(new Complex128Array([1, 2, 3, 4]).get(1)); // => '3 + 4i'
 */
export const Complex128Array: PackedArrayConstructor<Complex128Array> = callable('Complex128Array', DoublePairs);
