import type { DType, ElementOf } from './dtypes.js';
import type { NDArray } from './ndarray.js';
import type { OneLess } from './ranks.js';

/** What an index cache knows about one index object. */
export interface IndexEntry<Data = unknown> {
  data: Data;
  /** `int` entries are positions, `bool` ones include where true, and `mask` ones exclude where not zero. */
  type: 'int' | 'bool' | 'mask';
  dtype: string | null;
  /** Only in an `ndindex`. */
  kind?: '' | 'linear' | 'cartesian';
}

/** Finds the index object behind the identifier in a bracket key. */
export interface IndexCache {
  get(id: string): IndexEntry | null;
}

/** Options of `array2fancy` and `ndarray2fancy`. */
export interface FancyOptions {
  /** Whether an integer or a slice outside its axis is a RangeError. Default: `false`. */
  strict?: boolean;
  /** Default: the cache of `ArrayIndex` and `ndindex`. */
  cache?: IndexCache;
}

/** Options of `ArrayIndex`. */
export interface IndexOptions {
  /** Whether the index stays usable after its first use, until it is freed. Default: `false`. */
  persist?: boolean;
}

type SliceKey = `${string}:${string}` | `${string}Slice(${string}` | `${string}<${string}>${string}`;

type ArrayMethod = 'slice' | 'subarray' | 'filter' | 'reverse' | 'toReversed' | 'sort' | 'toSorted' | 'with' | 'fill';

/** An array `A` whose brackets take slices and index objects. */
export type FancyArray<A> = {
  [Name in keyof A & ArrayMethod]: A[Name] extends (...args: infer Args) => unknown
    ? (...args: Args) => FancyArray<A>
    : never;
} & A &
  Slices<A> &
  (A extends ArrayLike<unknown> ? unknown : A extends Iterable<infer T> ? { [index: number]: T } : unknown);

interface Slices<A> {
  [key: SliceKey]: FancyArray<A>;
}

type Rows<D extends DType, R extends number> = number extends R
  ? FancyNDArray<D> | ElementOf<D>
  : R extends 1
    ? ElementOf<D>
    : FancyNDArray<D, OneLess<R>>;

/**
 * An ndarray whose brackets take any index. TypeScript does not show a type the key that was used, so a slice's rank is
 * unknown. `get` knows it.
 */
export interface FancyNDArray<D extends DType = DType, R extends number = number> extends NDArray<D, R> {
  [row: number]: Rows<D, R>;
  [
    key: SliceKey | `${string}${'...' | '…' | 'Ellipsis' | '[' | 'None' | 'newaxis' | 'null'}${string}`
  ]: FancyNDArray<D>;
  [key: `${bigint},${bigint | ` ${bigint}`}`]: Rows<D, OneLess<R>>;
  [key: `${bigint},${bigint | ` ${bigint}`},${bigint | ` ${bigint}`}`]: Rows<D, OneLess<OneLess<R>>>;
  /** Goes along the first axis. */
  [Symbol.iterator](): Iterator<Rows<D, R>>;
}
