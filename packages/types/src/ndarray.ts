import type {
  Buffers,
  Collection,
  DType,
  DTypeNamed,
  ElementOf,
  ScalarOf,
  TypedArrayLike,
  TypedArrayName,
} from './dtypes.js';
import type { Shape, Subscripts } from './ranks.js';

/** Whether the last axis (`row-major`) or the first (`column-major`) varies fastest. */
export type Order = 'row-major' | 'column-major';

/** What happens to an index outside its axis: an error, counting from the end, wrapping, or clamping. */
export type IndexMode = 'throw' | 'normalize' | 'wrap' | 'clamp';

/** Options of the functions that make an ndarray. */
export interface NDArrayOptions {
  /** How the array's methods treat an index that is out of bounds. Default: `'throw'`. */
  mode?: IndexMode;
  /** A mode for each axis, repeated if too short. Default: `[mode]`. */
  submode?: readonly IndexMode[];
  /** Default: `false`. */
  readonly?: boolean;
}

/** Facts about an ndarray's memory. */
export interface Flags {
  ROW_MAJOR_CONTIGUOUS: boolean;
  COLUMN_MAJOR_CONTIGUOUS: boolean;
  READONLY: boolean;
}

/** The stored form of an ndarray. `data` holds only the view's elements, contiguous in `order`. */
export interface NDArrayJSON<D extends DType = DType> {
  type: 'ndarray';
  dtype: D;
  flags: { READONLY: boolean };
  order: Order;
  shape: number[];
  strides: number[];
  data: unknown[];
}

/** What ndkit's functions read from an array of dtype `D` and rank `R`. stdlib's ndarrays qualify. */
export interface NDArrayLike<D extends DType = DType, R extends number = number> {
  readonly dtype: D;
  readonly ndims: R;
  readonly data: Collection;
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
  readonly order: Order;
}

/** An ndarray of dtype `D` and rank `R`, or the typed array called `Name`, which counts as one of rank 1. */
export type ArrayArgument<
  D extends DType = DType,
  R extends number = number,
  Name extends TypedArrayName = TypedArrayName,
> = NDArrayLike<D, R> | TypedArrayLike<Name>;

/** The dtype of an `ArrayArgument`. `Name` is `never` for an ndarray, and `D` is not inferred from a typed array. */
export type ArgumentDType<D extends DType, Name extends TypedArrayName> = [Name] extends [never]
  ? NoInfer<D>
  : DTypeNamed<Name> | (DType extends D ? never : NoInfer<D>);

/** The rank of an `ArrayArgument`. */
export type ArgumentRank<R extends number, Name extends TypedArrayName> = [Name] extends [never]
  ? NoInfer<R>
  : 1 | (number extends R ? never : NoInfer<R>);

/** A strided view of a buffer, with dtype `D` and rank `R`. */
export interface NDArray<D extends DType = DType, R extends number = number> extends NDArrayLike<D, R> {
  /** Typed as on an `ArrayBuffer`, which all that ndkit allocates is. Shared memory that you wrap keeps this type too. */
  readonly data: Buffers<ArrayBuffer>[D];
  /** A copy of the size of each axis. */
  readonly shape: Shape<R>;
  /** A copy of each axis's step through `data`, in elements. `[0]` at rank 0. */
  readonly strides: number[];
  /** The number of elements. */
  readonly length: number;
  readonly flags: Flags;
  readonly byteLength: number | null;
  readonly BYTES_PER_ELEMENT: number | null;
  /** Reads the element at one subscript for each axis. */
  get(...subscripts: Subscripts<R>): ElementOf<D>;
  /** Writes the element at one subscript for each axis. */
  set(...subscriptsThenValue: [...Subscripts<R>, ScalarOf<D>]): this;
  /** Reads the element at a linear index, counted in `order`. */
  iget(index?: number): ElementOf<D>;
  /** Writes the element at a linear index, counted in `order`. Rank 0 takes the value alone. */
  iset(...indexThenValue: [number, ScalarOf<D>] | [ScalarOf<D>]): this;
  toString(): string;
  toJSON(): NDArrayJSON<D>;
}

/** A constructor of fixed-width records, which can serve as a dtype. */
export interface StructConstructor<T = object> {
  new (buffer: ArrayBufferLike, byteOffset?: number): T;
  readonly byteLength: number;
}

/** An ndarray of records. */
export interface StructNDArray<T> extends Omit<NDArray<'generic'>, 'dtype' | 'data' | 'get' | 'iget'> {
  readonly dtype: StructConstructor<T>;
  readonly data: Collection<T>;
  get(...subscripts: number[]): T;
  iget(index?: number): T;
}

type NDArrayArguments<D, B, S> = [
  dtype: D,
  buffer: B,
  shape: S,
  strides: ArrayLike<number>,
  offset: number,
  order: Order,
  options?: NDArrayOptions,
];

/** The `ndarray` constructor, which works with and without `new`. */
export interface NDArrayConstructor {
  new <D extends DType, const S extends ArrayLike<number>>(
    ...args: NDArrayArguments<D, Collection, S>
  ): NDArray<D, S['length']>;
  <D extends DType, const S extends ArrayLike<number>>(
    ...args: NDArrayArguments<D, Collection, S>
  ): NDArray<D, S['length']>;
  new <T>(...args: NDArrayArguments<StructConstructor<T>, Collection<NoInfer<T>>, ArrayLike<number>>): StructNDArray<T>;
  <T>(...args: NDArrayArguments<StructConstructor<T>, Collection<NoInfer<T>>, ArrayLike<number>>): StructNDArray<T>;
  readonly prototype: NDArray;
}
