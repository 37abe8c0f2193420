import type { ComplexLike, DType } from './dtypes.js';
import type { ArrayArgument } from './ndarray.js';
import type { HigherRank, OperandDType, OperandRank, Promoted, ReduceOptions, Result } from './routines.js';

/** A dtype of numbers. */
export type NumberDType = Exclude<DType, 'bool' | 'generic'>;

/** A dtype of real numbers. */
export type RealDType = Exclude<NumberDType, `complex${string}`>;

/** A dtype of floats. */
export type FloatDType = Extract<DType, `float${string}`>;

/** The option of the arithmetic functions that take one array. */
export interface UnaryOptions {
  /** Takes the result, by the rules for writes, and is returned. It may be an operand. */
  out?: ArrayArgument;
}

/** Options of the arithmetic functions that take two operands. */
export interface ArithmeticOptions<D extends DType = NumberDType> extends UnaryOptions {
  /** The operands are cast to this first, as `copy` casts, and the result has it. */
  dtype?: D;
}

/** Options of the reductions of numbers. */
export interface StatisticOptions extends ReduceOptions {
  /** Whether NaNs are left out. Default: `false`. */
  skipNaN?: boolean;
}

/** The option of the functions that add up. */
export interface TotalOptions<D extends DType = NumberDType> {
  /** The result's dtype. */
  dtype?: D;
}

/** What a scalar brings to a result. A number that is not written out may be either of the first two. */
type ScalarKind = 'integer' | 'fraction' | 'bigint' | 'imaginary';

type KindOfNumber<N extends number> = number extends N
  ? 'integer' | 'fraction'
  : `${N}` extends `${bigint}`
    ? 'integer'
    : 'fraction';

/** An operand's dtype, or its kind if it is a scalar. A generic array is judged by its elements. */
type Contribution<X> = X extends number
  ? KindOfNumber<X>
  : X extends bigint
    ? 'bigint'
    : X extends ComplexLike
      ? 'imaginary'
      : NumbersIn<X>;

/** The dtype that the elements of an operand have as numbers or booleans. */
export type NumbersIn<X> =
  OperandDType<X> extends infer D extends DType
    ? DType extends D
      ? Exclude<DType, 'generic'>
      : D extends 'generic'
        ? 'float64' | 'int64'
        : D
    : never;

type WithScalar<D, Kind> = D extends 'bool'
  ? Kind
  : Kind extends 'imaginary'
    ? D extends 'float16' | 'float32' | 'complex64'
      ? 'complex64'
      : 'complex128'
    : Kind extends 'fraction'
      ? D extends FloatDType | `complex${string}`
        ? D
        : 'float64'
      : D;

type JoinPair<A, B> = A extends DType
  ? B extends DType
    ? A extends 'bool'
      ? B
      : B extends 'bool'
        ? A
        : Promoted<A | B>
    : WithScalar<A, B>
  : B extends DType
    ? WithScalar<B, A>
    : 'imaginary' extends A | B
      ? 'imaginary'
      : 'fraction' extends A | B
        ? 'fraction'
        : 'bigint' extends A | B
          ? 'bigint'
          : 'integer';

type Part = Exclude<DType, 'generic'> | ScalarKind;

/** A table, so that the compiler works each pair out once. */
type Joined = { [A in Part]: { [B in Part]: Extract<JoinPair<A, B>, Part> } };

type Join<A, B> = [A, B] extends [infer P extends Part, infer Q extends Part] ? Joined[P][Q] : never;

type Settled = {
  [D in Part]: D extends DType ? D : D extends 'imaginary' ? 'complex128' : D extends 'bigint' ? 'int64' : 'float64';
};

/** The dtype of arithmetic on two or three operands. It is a union where a scalar's value decides. */
export type ArithmeticDType<X, Y, Z = true> =
  Join<Join<Contribution<X>, Contribution<Y>>, Contribution<Z>> extends infer D extends Part ? Settled[D] : never;

/** `D` if it holds floats or complex numbers, and otherwise `float64`. */
export type InexactDType<D extends DType> = D extends FloatDType | `complex${string}` ? D : 'float64';

/** The dtype of a sum of elements of `D`. */
export type TotalDType<D extends DType> = D extends 'int64' | 'uint64' ? D : InexactDType<D>;

/** The dtype that the options `O` ask for, or else `D`. */
export type AskedDType<O, D extends DType> = 'dtype' extends keyof O
  ? Extract<O['dtype' & keyof O], DType> | (undefined extends O['dtype' & keyof O] ? D : never)
  : D;

/** What an elementwise function gives for its operands and the options `O`: their `out`, or a result of `D` or their `dtype`. */
export type Computed<D extends DType, O, X, Y = 0, Z = 0> = O extends { out: infer Out extends ArrayArgument }
  ? Out
  : Result<AskedDType<O, D>, HigherRank<OperandRank<X>, HigherRank<OperandRank<Y>, OperandRank<Z>>>>;

/** What a function of two operands gives if its result is one of `Among`. */
export type Combined<X, Y, O, Among extends DType = NumberDType> = Computed<ArithmeticDType<X, Y> & Among, O, X, Y>;

/** The dtype of an operand that may not be complex. */
export type RealsIn<X> = NumbersIn<X> & (RealDType | 'bool');
