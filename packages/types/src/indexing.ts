import type {
  AccessorArray,
  Buffers,
  Collection,
  ComplexLike,
  DType,
  ElementOf,
  Nested,
  ScalarOf,
  TypedArray,
  TypedArrayLike,
} from './dtypes.js';
import type { Malformed, TokensOfString } from './index-strings.js';
import type { NDArray, NDArrayLike } from './ndarray.js';
import type { DepthOf, Leaf, Subscripts } from './ranks.js';
import type { MultiSliceLike, SliceLike, SliceTerm } from './slices.js';

/** The dtypes that an index array may have. */
export type IndexDType = Exclude<DType, `float${string}` | `complex${string}`>;

/** An `ArrayIndex` or an `ndindex`. */
export interface IndexObjectLike {
  readonly id: string;
  readonly type: 'int' | 'bool' | 'mask';
}

/** Integers or booleans that pick elements. */
export type IndexArrayLike =
  | Nested<number | bigint>
  | Nested<boolean>
  | Exclude<TypedArray, Float32Array | Float64Array>
  | Exclude<Collection<boolean>, ArrayLike<boolean>>
  | NDArrayLike<IndexDType>;

/** One argument of an index. */
export type IndexTerm = SliceTerm | MultiSliceLike | string | bigint | boolean | IndexArrayLike | IndexObjectLike;

/** What `set` writes to an array of dtype `D`: a scalar, nested arrays, or an array whose kind of dtype can cast to it. */
export type Assignable<D extends DType> = D extends 'generic'
  ? unknown
  : | ScalarOf<D>
    | Nested<ScalarOf<D> | NDArrayLike<CastableTo<D>>>
    | NDArrayLike<CastableTo<D>>
    | Buffers[CastableTo<D>]
    | ('float16' extends CastableTo<D> ? TypedArrayLike<'Float16Array'> : never)
    | (AccessorArray<ScalarOf<D>> & { ndims?: never; buffer?: never });

type CastableTo<D extends DType> = D extends 'bool' | 'binary'
  ? D
  : Exclude<
      DType,
      | 'bool'
      | 'binary'
      | 'generic'
      | (ElementOf<D> extends ComplexLike ? never : `complex${string}`)
      | (D extends `${string}int${string}` ? `float${string}` : never)
    >;

type ArrayToken<Item, R extends number> = number extends R
  ? 'some axes'
  : [Item] extends [boolean]
    ? { takes: Subscripts<R>; gives: [number] }
    : { takes: [number]; gives: Subscripts<R> };

type TokensOfTerm<T> = T extends string
  ? TokensOfString<T>
  : T extends number | bigint
    ? ['integer']
    : T extends SliceLike | null | undefined
      ? ['slice']
      : T extends NDArrayLike<infer D, infer R>
        ? [D extends 'generic' ? (R extends 1 ? ArrayToken<number, 1> : 'unknown') : ArrayToken<ElementOf<D>, R>]
        : T extends MultiSliceLike<infer Terms>
          ? Tokens<Terms>
          : T extends boolean
            ? [ArrayToken<boolean, 0>]
            : T extends IndexObjectLike
              ? ['some axes']
              : T extends readonly []
                ? [ArrayToken<number, 1>]
                : T extends readonly unknown[]
                  ? [IndexArrayLike extends T ? 'unknown' : ArrayToken<Leaf<T>, DepthOf<T>>]
                  : [ArrayToken<number, 1>];

type Tokens<T, Seen extends unknown[] = []> = T extends readonly []
  ? Seen
  : T extends readonly [infer First, ...infer Rest]
    ? Tokens<Rest, [...Seen, ...TokensOfTerm<First>]>
    : T extends readonly [...infer Init, infer Last]
      ? Tokens<Init, [...Seen, ...TokensOfTerm<Last>]>
      : [...Seen, T extends readonly (infer Item)[] ? TokenOfSpread<Item> : never];

type TokenOfSpread<Item> = [Item] extends [SliceLike | null | undefined]
  ? 'some slices'
  : Item extends NDArrayLike
    ? 'some axes'
    : 'unknown';

type Longer<A extends unknown[], B extends unknown[]> = keyof A extends keyof B ? B : A;

/** Each token declares the axes that it takes from the array and gives to the result, and the rank follows. */
type Tally<
  T,
  Taken extends unknown[] = [],
  Given extends unknown[] = [],
  Picked extends unknown[] = [],
  Seen = never,
> = T extends [infer First, ...infer Rest]
  ? First extends Malformed
    ? First
    : First extends 'ellipsis' & Seen
      ? { error: 'An index can have only one ellipsis.' }
      : First extends { takes: infer Takes extends unknown[]; gives: infer Gives extends unknown[] }
        ? Tally<Rest, [...Taken, ...Takes], Given, Longer<Picked, Gives>, Seen | (Gives extends [] ? never : 'array')>
        : Tally<
            Rest,
            First extends 'integer' | 'slice' ? [...Taken, number] : Taken,
            First extends 'slice' | 'newaxis' ? [...Given, number] : Given,
            Picked,
            Seen | First
          >
  : { taken: Taken; given: [...Given, ...Picked]; seen: Seen };

type Untaken<Axes, Taken> = Taken extends [unknown, ...infer RestTaken]
  ? Axes extends [unknown, ...infer RestAxes]
    ? Untaken<RestAxes, RestTaken>
    : { error: 'Too many indices for the rank of this array.' }
  : Axes;

/** The rank that an index gives, `'element'`, both if it is not known, or an error. */
type Outcome<R extends number, Tallied> = Tallied extends {
  taken: infer Taken;
  given: infer Given extends unknown[];
  seen: infer Seen;
}
  ? (number extends R ? 'unknown' : Untaken<Subscripts<R>, Taken>) extends infer Left
    ? Left extends Malformed
      ? Left
      : [Extract<Seen | Left, 'unknown' | 'some axes'>] extends [never]
        ? [Left, Given, Extract<Seen, 'ellipsis'>] extends [[], [], never]
          ? 'element'
          : [...Extract<Left, unknown[]>, ...Given]['length']
        : number | ([Exclude<Seen, 'integer' | 'some slices' | 'unknown'>] extends [never] ? 'element' : never)
    : never
  : Tallied;

type Selected<D extends DType, O, Element> = O extends number ? NDArray<D, O> : O extends 'element' ? Element : never;

/** What the index terms `T` select from an array of dtype `D` and rank `R`. */
export type Indexed<D extends DType, R extends number, T, Element = ElementOf<D>> = Selected<
  D,
  Outcome<R, Tally<Tokens<T>>>,
  Element
>;

/** `unknown` if the terms `T` can index rank `R`. Otherwise no array has this type, and it names the fault. */
export type IndexCheck<R extends number, T> = [Exclude<Outcome<R, Tally<Tokens<T>>>, Malformed>] extends [never]
  ? Outcome<R, Tally<Tokens<T>>>
  : unknown;
