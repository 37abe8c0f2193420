import type { Collection, ComplexLike, DType, DTypeOf, ElementOf } from './dtypes.js';
import type { ArrayArgument, NDArray, NDArrayLike } from './ndarray.js';
import type { DepthOf, Leaf, Subscripts } from './ranks.js';

/** What a routine takes as an array: an ndarray, a typed or accessor array, nested arrays, or a scalar. */
export type Operand = NDArrayLike | Collection | Scalar;

type Scalar = number | bigint | boolean | string | ComplexLike;

type PlainDType<T> = [T] extends [number]
  ? 'float64'
  : [T] extends [boolean]
    ? 'bool'
    : [T] extends [number | bigint]
      ? 'int64'
      : [T] extends [number | ComplexLike]
        ? 'complex128'
        : [T] extends [string]
          ? 'generic'
          : DType;

/** The dtype of an operand. */
export type OperandDType<T> =
  T extends NDArrayLike<infer D> ? D : T extends readonly unknown[] | Scalar ? PlainDType<Leaf<T>> : DTypeOf<T>;

/** The rank of an operand. */
export type OperandRank<T> =
  T extends NDArrayLike<DType, infer R> ? R : T extends Scalar ? 0 : T extends readonly unknown[] ? DepthOf<T> : 1;

/** The rank that two ranks broadcast to. */
export type HigherRank<A extends number, B extends number> = number extends A | B
  ? number
  : keyof Subscripts<A> extends keyof Subscripts<B>
    ? B
    : A;

/** The rank `A` with `B` axes added. */
export type RankSum<A extends number, B extends number> = number extends A | B
  ? number
  : [...Subscripts<A>, ...Subscripts<B>]['length'] & number;

/** The rank `A` with `B` axes removed. */
export type RankDifference<A extends number, B extends number> = number extends A | B
  ? number
  : Subscripts<A> extends [...Subscripts<B>, ...infer Rest]
    ? Rest['length']
    : number;

/** How many axes an integer or a list of them names. */
export type AxisCount<A> =
  A extends NDArrayLike<DType, 0> ? 1 : A extends NDArrayLike ? number : A extends ArrayLike<unknown> ? A['length'] : 1;

/** An integer or a list of them, such as shifts or sizes. */
export type Integers = number | bigint | ArrayLike<number | bigint> | NDArrayLike;

/** An ndarray or, at rank 0, its plain value. An unknown rank is taken not to be 0. */
export type Result<D extends DType, R extends number> = R extends 0 ? ElementOf<D> : NDArray<D, R>;

/** The result of removing axes, which may leave none if the rank is unknown. */
export type Remainder<D extends DType, R extends number> = number extends R ? NDArray<D> | ElementOf<D> : Result<D, R>;

/** An array with the dtype and rank of the operand `X`. */
export type Like<X> = Result<OperandDType<X>, OperandRank<X>>;

/** The mask that operands broadcast to. */
export type Mask<X, Y = 0> = Result<'bool', HigherRank<OperandRank<X>, OperandRank<Y>>>;

type Bytes = 'uint8' | 'uint8c' | 'binary';
type Shorts = Bytes | 'int8' | 'uint16' | 'int16';
type Reals = Exclude<DType, 'bool' | 'generic' | `complex${string}`>;

/** Each dtype that a mix can give, narrowest first, with the dtypes that it holds. */
type Ladder = [
  ['uint8', Bytes],
  ['uint16', Bytes | 'uint16'],
  ['int16', Exclude<Shorts, 'uint16'>],
  ['uint32', Bytes | 'uint16' | 'uint32'],
  ['int32', Shorts | 'int32'],
  ['uint64', Bytes | `uint${16 | 32 | 64}`],
  ['int64', Shorts | 'uint32' | 'int32' | 'int64'],
  ['float16', Bytes | 'int8' | 'float16'],
  ['float32', Shorts | 'float16' | 'float32'],
  ['float64', Reals],
  ['complex64', Shorts | 'float16' | 'float32' | 'complex64'],
  ['complex128', Reals | `complex${64 | 128}`],
];

type Climb<Mix, Rungs> = Rungs extends [[infer D extends DType, infer Held], ...infer Rest]
  ? [Mix] extends [Held]
    ? D
    : Climb<Mix, Rest>
  : DType;

/** The dtype that NumPy gives to a mix of dtypes. */
export type Promoted<Mix extends DType, Each extends DType = Mix> = Each extends unknown
  ? [Mix] extends [Each]
    ? Each
    : Climb<Mix, Ladder>
  : never;

/** The dtype that holds the operands `T`. Scalars count only if there is no array. */
export type CommonDType<T> = [T] extends [Scalar] ? PlainDType<T> : Promoted<OperandDType<Exclude<T, Scalar>>>;

/** An axis, or a list of them. A negative one counts from the end. */
export type AxisList = number | ArrayLike<number>;

/** The option of the routines that give indices or counts. */
export interface IndicesOptions {
  /** Default: `'int32'`. */
  dtype?: 'int32' | 'int64';
}

/** The dtype of the indices that the options `O` ask for. */
export type IndicesDType<O> = 'dtype' extends keyof O ? Exclude<O['dtype' & keyof O], undefined> & DType : 'int32';

/** Options of the routines that reduce axes. */
export interface ReduceOptions<Axis = AxisList> {
  /** Default: all of them. */
  axis?: Axis | null;
  /** Whether reduced axes stay, with size 1. Default: `false`. */
  keepdims?: boolean;
}

/** What reducing the operand `X` with the options `O` gives. */
export type Reduced<D extends DType, X, O> = O extends { keepdims: true }
  ? Result<D, OperandRank<X>>
  : true extends O['keepdims' & keyof O]
    ? Remainder<D, number>
    : O extends { axis: infer A extends AxisList }
      ? Remainder<D, RankDifference<OperandRank<X>, AxisCount<A>>>
      : [O['axis' & keyof O]] extends [null | undefined]
        ? ElementOf<D>
        : Remainder<D, number>;

/** The option of the routines that can write into an array that exists. */
export interface OutOptions<Out extends ArrayArgument = NDArrayLike> {
  /** Takes the result, by the rules for writes, and is returned. It has the result's shape. */
  out: Out;
}

/** No options. */
export type NoOptions = Record<never, never>;
