/** Records of fixed-width fields in an ArrayBuffer. @packageDocumentation */
import { allocateTyped } from '@ndkit/core-allocate';
import { callable } from '@ndkit/core-callable';
import {
  classNameOf,
  expect,
  expectChoice,
  expectSize,
  isArrayBuffer,
  isCollection,
  isObject,
  refuse,
} from '@ndkit/core-checks';
import { viewMemory } from '@ndkit/core-create';
import { castScalar, DTYPES, fits, numberBytesOf, sizeOf } from '@ndkit/core-dtypes';
import { readElement, writeElement } from '@ndkit/core-layout';
import type { Collection, DType, StructConstructor } from '@ndkit/types';

/** One field of a struct: any dtype but generic, and a `length` if it is an array. */
export interface Field {
  readonly name: string;
  readonly type: Exclude<DType, 'generic'>;
  readonly length?: number;
}

/** A constructor of records that view, or own, a fixed number of bytes. It works with and without `new`. */
export interface Struct<T> extends StructConstructor<T> {
  new (source?: ArrayBufferLike | Partial<T>, byteOffset?: number, byteLength?: number): T;
  (source?: ArrayBufferLike | Partial<T>, byteOffset?: number, byteLength?: number): T;
  readonly alignment: number;
  readonly fields: readonly string[];
  /** The bytes of a record. */
  viewOf(record: T): DataView;
}

interface Instance {
  _view: DataView;
  /** A buffer over each field's bytes, made on first use. */
  _fieldBuffers: Collection[];
}

function describeField({ name, type, length }: Field, number: number, byteOffset: number): PropertyDescriptor {
  const cellsOf = ({ _view, _fieldBuffers }: Instance): Collection =>
    (_fieldBuffers[number] ??= viewMemory(type, _view.buffer, _view.byteOffset + byteOffset, length ?? 1));
  const convert = (value: unknown): unknown => {
    if (!fits(value, type)) refuse(`the field ${name}`, `a value that fits ${type}`, value);
    return castScalar(value, type);
  };
  // Doubles, the commonest fields, need no buffer of their own.
  const isDouble = type === 'float64' && length === undefined;
  return {
    configurable: true,
    get(this: Instance) {
      if (isDouble) return this._view.getFloat64(byteOffset, true);
      return length === undefined ? readElement(cellsOf(this), 0) : cellsOf(this);
    },
    set(this: Instance, value: unknown) {
      if (isDouble && typeof value === 'number') return this._view.setFloat64(byteOffset, value, true);
      if (length === undefined) return writeElement(cellsOf(this), 0, convert(value));
      expect(isCollection(value), `the field ${name}`, 'an array', value);
      if (value.length !== length) {
        throw new RangeError(`The field ${name} has ${length} elements, but got ${value.length}.`);
      }
      const items = [];
      for (let i = 0; i < length; i++) items.push(convert(readElement(value, i)));
      items.forEach((item, i) => writeElement(cellsOf(this), i, item));
    },
  };
}

function checkField(field: Field): void {
  expect(isObject(field) && typeof field.name === 'string', 'a field', 'an object with a name and a type', field);
  expectChoice(
    field.type,
    "a field's type",
    DTYPES.filter((dtype) => dtype !== 'generic'),
  );
  if (field.length !== undefined) expectSize(field.length, "a field's length");
}

/** Returns the constructor of records with these fields, laid out as a C compiler for a little-endian machine would lay them out. */
export function defineStruct<T>(schema: readonly Field[]): Struct<T> {
  schema.forEach(checkField);
  const fields = schema.map(({ name }) => name);
  expect(
    fields.length > 0 && new Set(fields).size === fields.length,
    'the fields',
    'at least one, with distinct names',
    fields,
  );
  const roundUp = (size: number, multiple: number): number => Math.ceil(size / multiple) * multiple;
  let [size, alignment] = [0, 1];

  class StructRecord implements Instance {
    _view: DataView;
    _fieldBuffers: Collection[] = [];

    constructor(source?: ArrayBufferLike | object, byteOffset = 0, byteLength = size) {
      expect(source === undefined || isObject(source), 'the source', 'an ArrayBuffer or an object of fields', source);
      if (byteLength < size) throw new RangeError(`A record needs ${size} bytes, but was given ${byteLength}.`);
      const view = isArrayBuffer(source)
        ? new DataView(source, byteOffset, size)
        : new DataView(allocateTyped(ArrayBuffer, size));
      if (view.byteOffset % alignment !== 0) {
        throw new RangeError(`The byte offset of a record must be a multiple of ${alignment}.`);
      }
      this._view = view;
      if (source === undefined || view.buffer === source) return;
      for (const name of fields) if (name in source) Reflect.set(this, name, Reflect.get(source, name));
    }

    static viewOf({ _view }: Instance): DataView {
      return new DataView(_view.buffer, _view.byteOffset, size);
    }

    toJSON(): object {
      const toStored = (value: unknown): unknown =>
        isCollection(value) ? { type: classNameOf(value), data: Array.from(value) } : value;
      return Object.fromEntries(fields.map((name) => [name, toStored(Reflect.get(this, name))]));
    }
    [Symbol.for('nodejs.util.inspect.custom')](): object {
      return this.toJSON();
    }
  }

  for (const [number, field] of schema.entries()) {
    const bytes = sizeOf(field.type);
    size = roundUp(size, numberBytesOf(field.type));
    Object.defineProperty(StructRecord.prototype, field.name, describeField(field, number, size));
    size += bytes * (field.length ?? 1);
    alignment = Math.max(alignment, numberBytesOf(field.type));
  }
  size = roundUp(size, alignment);
  return callable('Struct', Object.assign(StructRecord, { byteLength: size, alignment, fields }));
}
