import { type Format, PackedStorage } from '@ndkit/core-abstract-classes';
import { callable } from '@ndkit/core-callable';
import { expect, isCollection, isObject, isSize } from '@ndkit/core-checks';
import { defineStruct, type Field, type Struct } from '@ndkit/core-struct';
import type { AccessorArray } from '@ndkit/types';

/** An array of records in one block of memory. */
export interface StructArray<T> extends AccessorArray<T> {
  readonly buffer: ArrayBufferLike;
  readonly byteOffset: number;
  readonly byteLength: number;
  readonly BYTES_PER_ELEMENT: number;
  /** A record that views the array's memory, or `undefined` past the end. */
  get(index: number): T | undefined;
  /** Copies one record, or an array of them from `index` on. */
  set(value: Partial<T> | readonly Partial<T>[], index?: number): void;
}

/** The constructor of arrays of one kind of record. It works with and without `new`. */
export interface StructArrayConstructor<T> {
  new (source?: number | ArrayBufferLike | Iterable<Partial<T>>, byteOffset?: number, length?: number): StructArray<T>;
  (source?: number | ArrayBufferLike | Iterable<Partial<T>>, byteOffset?: number, length?: number): StructArray<T>;
  readonly BYTES_PER_ELEMENT: number;
  readonly struct: Struct<T>;
}

/**
 * Returns a constructor of arrays of fixed-width records. It takes a struct constructor, such as that of a z-test's
 * results, or a list of fields with a `name`, a `type` and, for an array, a `length`.
 *
 * @example
 * const Points = structFactory([{ name: 'x', type: 'float32' }, { name: 'seen', type: 'bool' }]);
 * const points = new Points(10);
 * points.set({ x: 1.5 }, 3);
 * JSON.stringify(points.get(3)); // => '{"x":1.5,"seen":false}'
 */
export function structFactory<T = Record<string, unknown>>(
  definition: Struct<T> | readonly Field[],
): StructArrayConstructor<T> {
  const struct = (Array.isArray(definition) ? defineStruct(definition) : definition) as Struct<T>;
  expect(
    typeof struct?.viewOf === 'function' && isSize(struct.byteLength),
    'the definition',
    'a struct constructor or a list of fields',
    definition,
  );
  const size = struct.byteLength;

  const format: Format<T> = {
    Raw: Uint8Array,
    lanes: size,
    noun: 'a record',
    accepts: (value): value is T => isObject(value) && !isCollection(value),
    // New records are checked, and share no memory with the array, before any is written.
    collect: (items) => items.map((item) => new struct(item as Partial<T>)),
    read: (raw, index) => new struct(raw.buffer, raw.byteOffset + index * size, size),
    write(raw, index, value) {
      const { buffer, byteOffset } = struct.viewOf(value instanceof struct ? value : new struct(value));
      raw.set(new Uint8Array(buffer, byteOffset, size), index * size);
    },
  };

  class Records extends PackedStorage<T> {
    static readonly BYTES_PER_ELEMENT = size;
    static readonly struct = struct;

    get struct(): Struct<T> {
      return struct;
    }

    protected get format(): Format<T> {
      return format;
    }
  }
  return callable('StructArray', Records);
}

export default structFactory;
