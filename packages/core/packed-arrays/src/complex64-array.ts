import { complexFormat, type Format, PackedArray, type PackedArrayConstructor } from '@ndkit/core-abstract-classes';
import { callable } from '@ndkit/core-callable';
import { Complex64 } from '@ndkit/core-complex';

const format = complexFormat(Float32Array, Complex64);

class SinglePairs extends PackedArray<Complex64> {
  static readonly BYTES_PER_ELEMENT = 8;

  get dtype(): 'complex64' {
    return 'complex64';
  }

  get [Symbol.toStringTag](): 'Complex64Array' {
    return 'Complex64Array';
  }

  protected get format(): Format<Complex64> {
    return format;
  }
}

/** An array of single-precision complex numbers. */
export type Complex64Array = SinglePairs;

/**
 * Makes an array of single-precision complex numbers, from complex numbers or from interleaved parts.
 * It has the methods of a typed array, with `get` and `set` for brackets.
 *
 * @example
 * String(new Complex64Array([1, 2, 3, 4]).get(0)); // => '1 + 2i'
 */
export const Complex64Array: PackedArrayConstructor<Complex64Array> = callable('Complex64Array', SinglePairs);
