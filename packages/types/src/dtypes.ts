/** Anything with a real and an imaginary part. */
export interface ComplexLike {
  readonly re: number;
  readonly im: number;
}

/** A buffer whose elements are reached through methods instead of brackets. */
export interface AccessorArray<T> {
  readonly length: number;
  get(index: number): T | undefined;
  set(value: T, index: number): void;
}

/** An accessor array that keeps its elements in an `ArrayBuffer`. */
export interface PackedBuffer<T> extends AccessorArray<T>, Iterable<T> {
  readonly buffer: ArrayBufferLike;
  readonly byteOffset: number;
  readonly byteLength: number;
}

/** A plain, typed or accessor array. */
export type Collection<T = unknown> = ArrayLike<T> | AccessorArray<T>;

/** The buffer that holds each dtype, on any kind of `Memory`. */
export interface Buffers<Memory extends ArrayBufferLike = ArrayBufferLike> {
  float64: Float64Array<Memory>;
  float32: Float32Array<Memory>;
  float16: PackedBuffer<number>;
  int64: BigInt64Array<Memory>;
  int32: Int32Array<Memory>;
  int16: Int16Array<Memory>;
  int8: Int8Array<Memory>;
  uint64: BigUint64Array<Memory>;
  uint32: Uint32Array<Memory>;
  uint16: Uint16Array<Memory>;
  uint8: Uint8Array<Memory>;
  uint8c: Uint8ClampedArray<Memory>;
  complex128: PackedBuffer<ComplexLike>;
  complex64: PackedBuffer<ComplexLike>;
  bool: PackedBuffer<boolean>;
  binary: Uint8Array<Memory>;
  generic: unknown[];
}

/** The name of a data type. */
export type DType = keyof Buffers;

/** What reading an element gives. */
export type ElementOf<D extends DType> = Buffers[D] extends Iterable<infer T> ? T : never;

/** What may be written to an element. 64-bit integers and complex numbers accept plain numbers too. */
export type ScalarOf<D extends DType> =
  ElementOf<D> | (D extends 'int64' | 'uint64' | 'complex64' | 'complex128' ? number : never);

/** One of the language's own typed arrays. */
export type TypedArray = Extract<Buffers[DType], ArrayBufferView & ArrayLike<unknown>>;

/** The dtype of each kind of typed array: the language's, then ndkit's own. */
interface DTypesByName {
  Float64Array: 'float64';
  Float32Array: 'float32';
  Float16Array: 'float16';
  BigInt64Array: 'int64';
  Int32Array: 'int32';
  Int16Array: 'int16';
  Int8Array: 'int8';
  BigUint64Array: 'uint64';
  Uint32Array: 'uint32';
  Uint16Array: 'uint16';
  Uint8Array: 'uint8';
  Uint8ClampedArray: 'uint8c';
  BooleanArray: 'bool';
  Complex64Array: 'complex64';
  Complex128Array: 'complex128';
}

/** The name of a kind of typed array. */
export type TypedArrayName = keyof DTypesByName;

/** The dtype of the typed array called `Name`. */
export type DTypeNamed<Name extends TypedArrayName> = DTypesByName[Name];

/** The typed array called `Name`. */
export interface TypedArrayLike<Name extends TypedArrayName = TypedArrayName> {
  readonly [Symbol.toStringTag]: Name;
  readonly length: number;
}

/** As `TypedArrayLike`, for an overload that must leave `any`, from which no name is inferred, to the next. */
export type TypedArrayOnly<Name extends TypedArrayName> = TypedArrayLike<Name> &
  ([Name] extends [never] ? never : unknown);

/** The dtype that a buffer implies. Plain arrays give `Plain`. */
export type DTypeOf<B, Plain extends DType = 'generic'> = B extends { readonly dtype: infer D extends DType }
  ? D
  : B extends { readonly [Symbol.toStringTag]: infer Name extends TypedArrayName }
    ? B extends { readUInt8: unknown }
      ? 'binary'
      : DTypeNamed<Name>
    : Plain;

/** Plain arrays inside plain arrays, to any depth. */
export type Nested<T> = readonly (T | Nested<T>)[];
