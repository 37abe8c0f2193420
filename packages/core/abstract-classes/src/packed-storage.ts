import { expect, expectSize, isArrayBuffer, isCollection, isObject, isSize, outOfBounds } from '@ndkit/core-checks';
import type { AccessorArray, Collection } from '@ndkit/types';

export type Raw = Float64Array | Float32Array | Uint16Array | Uint8Array;

export interface RawConstructor {
  new (source: number | ArrayBufferLike, byteOffset?: number, length?: number): Raw;
  readonly BYTES_PER_ELEMENT: number;
}

/** How elements of type `T` are laid out in a typed array. */
export interface Format<T> {
  readonly Raw: RawConstructor;
  /** How many numbers make one element. */
  readonly lanes: number;
  /** Whether a value is an element already, and what to call one in an error. */
  accepts(value: unknown): value is T;
  readonly noun: string;
  /** Turns the items that a user passed into elements, or throws. */
  collect(items: unknown[]): T[];
  read(raw: Raw, index: number): T;
  write(raw: Raw, index: number, value: T): void;
}

/** What a packed array can be made from: a length, memory to view, or items to copy. */
export type PackedSource = number | ArrayBufferLike | Collection | Iterable<unknown>;

export function listItems(source: unknown): unknown[] {
  const isList = isCollection(source) || (isObject(source) && Symbol.iterator in source);
  expect(isList, 'the source', 'an array-like or iterable object', source);
  const { get, length } = source as unknown as AccessorArray<unknown>;
  if (typeof get === 'function' && isSize(length)) return Array.from({ length }, (_, i) => get.call(source, i));
  return Array.from(source as Iterable<unknown>);
}

function viewMemory({ Raw, lanes }: Format<unknown>, buffer: ArrayBufferLike, byteOffset = 0, length?: number): Raw {
  expectSize(byteOffset, 'byteOffset');
  if (length !== undefined) expectSize(length, 'length');
  const count = length ?? (buffer.byteLength - byteOffset) / (lanes * Raw.BYTES_PER_ELEMENT);
  if (!isSize(count)) {
    throw new RangeError(`The bytes from ${byteOffset} to ${buffer.byteLength} are not whole elements.`);
  }
  return new Raw(buffer, byteOffset, count * lanes);
}

/** The memory of a packed array, and access to single elements. */
export abstract class PackedStorage<T> {
  /** The typed array underneath. The engines work on it directly. */
  readonly _raw: Raw;

  protected abstract get format(): Format<T>;

  constructor(source: PackedSource = 0, byteOffset?: number, length?: number) {
    const { format } = this as PackedStorage<T>;
    if (typeof source === 'number') {
      expectSize(source, 'length');
      this._raw = new format.Raw(source * format.lanes);
    } else if (isArrayBuffer(source)) {
      this._raw = viewMemory(format, source, byteOffset, length);
    } else {
      const elements = format.collect(listItems(source));
      this._raw = new format.Raw(elements.length * format.lanes);
      elements.forEach((element, i) => format.write(this._raw, i, element));
    }
  }

  get length(): number {
    return this._raw.length / this.format.lanes;
  }

  get buffer(): ArrayBufferLike {
    return this._raw.buffer;
  }

  get byteOffset(): number {
    return this._raw.byteOffset;
  }

  get byteLength(): number {
    return this._raw.byteLength;
  }

  get BYTES_PER_ELEMENT(): number {
    return this._raw.BYTES_PER_ELEMENT * this.format.lanes;
  }

  /** Reads an element, or gives `undefined` past the end. */
  get(index: number): T | undefined {
    expectSize(index, 'index');
    return index < this.length ? this.format.read(this._raw, index) : undefined;
  }

  /** Writes one element at `index`, or an array of them from there on. */
  set(value: T | Collection, index = 0): void {
    const { format } = this;
    expectSize(index, 'index');
    if (index < this.length && format.accepts(value)) return format.write(this._raw, index, value);
    const isList = isCollection(value);
    const elements = format.collect(isList ? listItems(value) : format.lanes > 1 ? [this.checked(value)] : [value]);
    if (index + elements.length > this.length) throw outOfBounds(index + elements.length - 1, this.length);
    elements.forEach((element, i) => format.write(this._raw, index + i, element));
  }

  protected checked(value: unknown): T {
    expect(this.format.accepts(value), 'the value', this.format.noun, value);
    return value;
  }
}
