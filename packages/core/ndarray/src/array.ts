import { applyMode, expect, expectInteger } from '@ndkit/core-checks';
import { isBigIntDType, isComplexDType, sizeOf } from '@ndkit/core-dtypes';
import {
  checkFitsBuffer,
  checkWritable,
  countOf,
  type Layout,
  positionAt,
  positionOf,
  reachOf,
  readElement,
  readLayout,
  unreleased,
  writeElement,
} from '@ndkit/core-layout';
import type {
  Collection,
  DType,
  Flags,
  IndexMode,
  NDArray,
  NDArrayJSON,
  NDArrayOptions,
  Order,
  StructConstructor,
} from '@ndkit/types';
import { toGrid } from './print.js';
import { toSource, toStored } from './serialize.js';

/** What `get`, `set`, `iget` and `iset` do with an index that is out of bounds. */
interface Modes {
  readonly mode: IndexMode;
  readonly submode: readonly IndexMode[];
}

const THROWING: Modes = { mode: 'throw', submode: ['throw'] };

function flagsOf(x: Layout): Flags {
  const { shape, strides } = x;
  const isSolid =
    reachOf(x, 1) - reachOf(x, -1) + 1 === countOf(shape) &&
    strides.every(
      (stride, axis) => stride < 0 === strides[0] < 0 && shape[axis] > 0 && (stride !== 0 || shape[axis] === 1),
    );
  const isSorted = (sign: number): boolean =>
    strides.every((stride, axis) => !(sign * (Math.abs(stride) - Math.abs(strides[axis - 1])) < 0));
  return {
    ROW_MAJOR_CONTIGUOUS: isSolid && isSorted(-1),
    COLUMN_MAJOR_CONTIGUOUS: isSolid && isSorted(1),
    READONLY: x.readonly,
  };
}

function locate({ _layout: x, _modes }: StridedArray, subscripts: readonly unknown[], count: number): number {
  return positionOf(unreleased(x).shape, x.strides, x.offset, subscripts, count, _modes.submode);
}

function locateLinear({ _layout: x, _modes: { mode } }: StridedArray, index: unknown): number {
  if (unreleased(x).shape.length === 0) return x.offset;
  expectInteger(index, 'the index');
  return positionAt(x, applyMode(index, countOf(x.shape), mode), x.order);
}

function read(x: Layout, position: number): unknown {
  const value = readElement(x.data, position);
  // A rank-0 view of nothing is how a non-strict slice says "out of bounds".
  if (value === undefined && x.shape.length > 0) checkFitsBuffer(x);
  return value;
}

function write(x: Layout, position: number, value: unknown): void {
  checkWritable(x);
  if (!(position >= 0 && position < x.data.length)) checkFitsBuffer(x);
  if (typeof value === 'number') {
    if (isBigIntDType(x.dtype)) {
      expect(Number.isSafeInteger(value), 'the value', 'a bigint or a safe integer', value);
      value = BigInt(value);
    } else if (isComplexDType(x.dtype)) value = { re: value, im: 0 };
  }
  writeElement(x.data, position, value);
}

class StridedArray {
  constructor(
    readonly _layout: Layout,
    readonly _modes: Modes,
  ) {}

  get dtype(): DType {
    return this._layout.dtype;
  }

  get data(): Collection {
    return this._layout.data;
  }

  get shape(): number[] {
    return this._layout.shape.slice();
  }

  get strides(): number[] {
    return this.ndims > 0 ? this._layout.strides.slice() : [0];
  }

  get offset(): number {
    return this._layout.offset;
  }

  get order(): Order {
    return this._layout.order;
  }

  get ndims(): number {
    return this._layout.shape.length;
  }

  get length(): number {
    return countOf(this._layout.shape);
  }

  get flags(): Flags {
    return flagsOf(this._layout);
  }

  get BYTES_PER_ELEMENT(): number | null {
    return sizeOf(this.dtype) || ((this.dtype as Partial<StructConstructor>).byteLength ?? null);
  }

  get byteLength(): number | null {
    return this.BYTES_PER_ELEMENT && this.BYTES_PER_ELEMENT * this.length;
  }

  get(...subscripts: unknown[]): unknown {
    return read(this._layout, locate(this, subscripts, subscripts.length));
  }

  set(...args: unknown[]): this {
    write(this._layout, locate(this, args, args.length - 1), args[args.length - 1]);
    return this;
  }

  iget(index?: unknown): unknown {
    return read(this._layout, locateLinear(this, index));
  }

  iset(index: unknown, value?: unknown): this {
    write(this._layout, locateLinear(this, index), this.ndims > 0 ? value : index);
    return this;
  }

  toString(): string {
    return toSource(this._layout);
  }

  toJSON(): NDArrayJSON {
    return toStored(this._layout);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return toGrid(this._layout);
  }
}

/** The base constructor. stdlib's functions reach it as `x.constructor`, to make their views. */
export function construct(
  dtype: DType,
  data: Collection,
  shape: number[],
  strides: number[],
  offset: number,
  order: Order,
  options?: NDArrayOptions,
): object {
  const layout = readLayout({ dtype, data, shape, strides, offset, order }, options?.readonly === true);
  const mode = options?.mode ?? 'throw';
  return Reflect.construct(
    StridedArray,
    [layout, { mode, submode: [...(options?.submode ?? [mode])] }],
    new.target?.prototype instanceof StridedArray ? new.target : StridedArray,
  );
}

construct.prototype = StridedArray.prototype;
StridedArray.prototype.constructor = Object.defineProperty(construct, 'name', { value: 'ndarray' });

/**
 * Returns the ndarray for a layout record. ndkit's own packages make their results with it.
 */
export function wrap<D extends DType = DType, R extends number = number>(layout: Layout): NDArray<D, R> {
  return new StridedArray(layout, THROWING) as unknown as NDArray<D, R>;
}
