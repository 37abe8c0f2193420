import { isComplex } from '@ndkit/core-checks';
import type { ComplexLike } from '@ndkit/types';
import type { Format, RawConstructor } from './packed-storage.js';

/** The format of complex numbers stored as interleaved real and imaginary parts. */
export function complexFormat<T extends ComplexLike>(
  Raw: RawConstructor,
  Complex: new (re: number, im: number) => T,
): Format<T> {
  return {
    Raw,
    lanes: 2,
    noun: 'a complex number',
    accepts: (value): value is T => isComplex(value),
    collect(items) {
      if (items.every(isComplex)) return items as T[];
      const parts = items.flatMap((item) => (isComplex(item) ? [item.re, item.im] : item)) as number[];
      if (parts.length % 2 === 1) {
        throw new RangeError(`Interleaved parts come in pairs, but got ${parts.length} numbers.`);
      }
      return Array.from({ length: parts.length / 2 }, (_, i) => new Complex(parts[2 * i], parts[2 * i + 1]));
    },
    read: (raw, index) => new Complex(raw[2 * index], raw[2 * index + 1]),
    write(raw, index, { re, im }) {
      raw[2 * index] = re;
      raw[2 * index + 1] = im;
    },
  };
}
