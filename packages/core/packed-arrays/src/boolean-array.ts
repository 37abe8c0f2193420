import { type Format, PackedArray, type PackedArrayConstructor } from '@ndkit/core-abstract-classes';
import { callable } from '@ndkit/core-callable';

const format: Format<boolean> = {
  Raw: Uint8Array,
  lanes: 1,
  noun: 'a boolean',
  accepts: (value) => typeof value === 'boolean',
  collect: (items) => items.map(Boolean),
  read: (raw, index) => raw[index] !== 0,
  write(raw, index, value) {
    raw[index] = value ? 1 : 0;
  },
};

class Booleans extends PackedArray<boolean> {
  static readonly BYTES_PER_ELEMENT = 1;

  get dtype(): 'bool' {
    return 'bool';
  }

  get [Symbol.toStringTag](): 'BooleanArray' {
    return 'BooleanArray';
  }

  protected get format(): Format<boolean> {
    return format;
  }
}

/** An array of booleans. */
export type BooleanArray = Booleans;

/**
 * Makes an array of booleans, one byte each. It has the methods of a typed array, with `get` and `set` for brackets.
 *
 * @example
 * new BooleanArray([true, false]).get(1); // => false
 */
export const BooleanArray: PackedArrayConstructor<BooleanArray> = callable('BooleanArray', Booleans);
