import { checkRank, isBuiltIn, isCollection, isInteger, isListOf, isObject, isSize, refuse } from '@ndkit/core-checks';
import { dtypeOfBuffer, toDType } from '@ndkit/core-dtypes';
import type { Collection, DType, NDArray, NDArrayLike, Order } from '@ndkit/types';
import { contiguousStrides, fitsBuffer, formatShape, haveSameShape, reachOf, stretchedStrides } from './geometry.js';
import { unwrap } from './wrapped.js';

let releaseCheck: ((data: Collection) => void) | undefined;

/** Only a program that releases arrays sets this, and pays for it. */
export function setReleaseCheck(check: (data: Collection) => void): void {
  releaseCheck = check;
}

/** Throws if `scope` or `release` has released a layout's memory, and otherwise returns the layout. */
export function unreleased(x: Layout): Layout {
  releaseCheck?.(x.data);
  return x;
}

/** Where a view's elements are. Its arrays are never changed and never shown to users, so layouts may share them. */
export class Layout {
  constructor(
    readonly dtype: DType,
    readonly data: Collection,
    readonly shape: readonly number[],
    /** One for each axis, so none at rank 0. */
    readonly strides: readonly number[],
    readonly offset: number,
    readonly order: Order,
    readonly readonly: boolean,
    /** Where the engine keeps what it knows of `data`. An array and all its views share it. */
    readonly cache: object = {},
  ) {}
}

/** Another view of the same data. */
export function viewOf(
  x: Layout,
  shape: readonly number[],
  strides: readonly number[],
  offset: number,
  readonly = x.readonly,
): Layout {
  return new Layout(x.dtype, x.data, shape, strides, offset, x.order, readonly, x.cache);
}

/** A writable layout over data that holds `shape` contiguously. */
export function contiguousLayout(
  dtype: DType,
  data: Collection,
  shape: readonly number[],
  order: Order = 'row-major',
): Layout {
  return unreleased(new Layout(dtype, data, shape, contiguousStrides(shape, order), 0, order, false));
}

/** A layout from a user's values, which are copied so that later changes to them do not reach it. */
export function readLayout(x: Omit<NDArrayLike, 'ndims'>, readonly: boolean): Layout {
  const dtype = typeof x.dtype === 'function' ? x.dtype : toDType(x.dtype);
  // Unlike `Array.from`, this keeps a list of small integers one.
  const shape = [].slice.call(x.shape);
  checkRank(shape.length);
  return new Layout(dtype, x.data, shape, [].slice.call(x.strides, 0, shape.length), x.offset, x.order, readonly);
}

/** The layout of one of our own ndarrays, and `undefined` for any other object. */
export function ownLayoutOf(x: object): Layout | undefined {
  const own = (x as { _layout?: unknown })._layout;
  return own instanceof Layout ? own : undefined;
}

/** Returns the layout of one of our ndarrays, or of another library's. */
export function layoutOf(x: NDArrayLike): Layout {
  return unreleased(ownLayoutOf(x) ?? readLayout(x, (x as Partial<NDArray>).flags?.READONLY === true));
}

/** Whether a value is one of our ndarrays, or has the properties of stdlib's. */
export function isNdarray(value: unknown): value is NDArrayLike {
  if (!isObject(value)) return false;
  if (ownLayoutOf(value)) return true;
  if (typeof value.get !== 'function') return false;
  const { data, shape, strides, offset, order, flags } = value;
  const hasGeometry = isListOf(shape, isSize) && isListOf(strides, isInteger) && strides.length >= shape.length;
  return hasGeometry && isCollection(data) && isSize(offset) && typeof order === 'string' && isObject(flags);
}

/** Throws the TypeError for an argument that is not the kind of array that was `wanted`. */
export function refuseArray(name: string, wanted: string, value: unknown): never {
  refuse(
    name,
    `${wanted} (${isBuiltIn(value, 'StoredArray') ? 'for a stored array, use read or write' : 'see from'})`,
    value,
  );
}

export function expectNdarray(value: unknown, name: string): void {
  if (!isNdarray(value)) refuseArray(name, 'an ndarray', value);
}

/** Whether a value is a typed array: one of the language's, or a boolean, complex or float16 array. */
export function isTypedArray(value: unknown): value is Collection {
  return isCollection(value) && !isNdarray(value) && dtypeOfBuffer(unwrap(value)) !== 'generic';
}

/** The layout of an ndarray, or of a typed array as a vector over the same memory. */
export function readArray(value: unknown, name: string): Layout {
  if (isNdarray(value)) return layoutOf(value);
  if (!isTypedArray(value)) refuseArray(name, 'an ndarray or a typed array', value);
  return flatLayout(unwrap(value));
}

/** As `layoutOf`, for a base function that takes a typed array too. */
export function layoutOfArray(x: object): Layout {
  return 'shape' in x ? layoutOf(x as NDArrayLike) : flatLayout(unwrap(x as Collection));
}

/** Returns a layout that is about to be written, or throws if it is read-only. */
export function checkWritable(x: Layout): Layout {
  if (x.readonly) throw new Error('Cannot write to a read-only array. Write to its source, or a copy.');
  return x;
}

export function checkFitsBuffer(x: Layout, length = x.data.length): void {
  if (fitsBuffer(unreleased(x), length)) return;
  throw new Error(
    `The view needs elements ${reachOf(x, -1)} to ${reachOf(x, 1)}, but its buffer ${length > 0 ? `has ${length}` : 'is empty or detached'}.`,
  );
}

/** A view of `x` stretched to `shape`, or an Error. */
export function broadcastTo(x: Layout, shape: readonly number[]): Layout {
  if (haveSameShape(x.shape, shape)) return x;
  const added = shape.length - x.shape.length;
  if (added < 0 || x.shape.some((size, axis) => size !== 1 && size !== shape[axis + added])) {
    throw new Error(`Cannot broadcast shape ${formatShape(x.shape)} to ${formatShape(shape)}.`);
  }
  return viewOf(x, shape, stretchedStrides(x.shape, x.strides, shape), x.offset);
}

/** A one-dimensional layout over a whole plain, typed or accessor array. */
export function flatLayout(data: Collection): Layout {
  return contiguousLayout(dtypeOfBuffer(data), data, [data.length]);
}
