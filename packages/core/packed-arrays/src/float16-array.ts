import { type Format, PackedArray, type PackedArrayConstructor } from '@ndkit/core-abstract-classes';
import { callable } from '@ndkit/core-callable';
import { fromHalfBits, toHalfBits } from '@ndkit/core-dtypes';

const format: Format<number> = {
  Raw: Uint16Array,
  lanes: 1,
  noun: 'a number',
  accepts: (value) => typeof value === 'number',
  collect: (items) => items.map(Number),
  read: (raw, index) => fromHalfBits(raw[index]),
  write(raw, index, value) {
    raw[index] = toHalfBits(value);
  },
};

/** A base class that serves `halves[3]`. As a prototype, its proxy sees only the keys that the class lacks. */
function withBrackets(): typeof PackedArray<number> {
  const isIndex = (key: string | symbol): boolean => typeof key === 'string' && /^\d+$/.test(key);
  abstract class Bracketed extends PackedArray<number> {}
  const brackets = new Proxy(PackedArray.prototype, {
    get: (methods, key, self: Halves) => (isIndex(key) ? self.get(Number(key)) : Reflect.get(methods, key, self)),
    set(methods, key, value, self: Halves) {
      if (!isIndex(key)) return Reflect.set(methods, key, value, self);
      format.write(self._raw, Number(key), Number(value));
      return true;
    },
  });
  // Inherited members are copied down, so that they are found before the slow proxy is.
  for (let from = PackedArray.prototype; from !== Object.prototype; from = Object.getPrototypeOf(from)) {
    Object.defineProperties(Bracketed.prototype, {
      ...Object.getOwnPropertyDescriptors(from),
      _raw: { writable: true },
    });
  }
  Object.setPrototypeOf(Bracketed.prototype, brackets);
  return Bracketed;
}

class Halves extends withBrackets() {
  static readonly BYTES_PER_ELEMENT = 2;

  [index: number]: number;

  get dtype(): 'float16' {
    return 'float16';
  }

  get [Symbol.toStringTag](): 'Float16Array' {
    return 'Float16Array';
  }

  protected get format(): Format<number> {
    return format;
  }
}

/** An array of half-precision floats. */
export type Float16Array = Halves;

/**
 * Makes an array of half-precision floats, on any runtime. It has the methods of a typed array.
 * Brackets work, but `get` and `set` are much faster.
 *
 * @example
 * new Float16Array([0.1, 70000]).join(); // => '0.0999755859375,Infinity'
 */
export const Float16Array: PackedArrayConstructor<Float16Array> = callable('Float16Array', Halves);
