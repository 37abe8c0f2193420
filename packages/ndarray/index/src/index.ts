import { callable } from '@ndkit/core-callable';
import { readChoice, readFlag } from '@ndkit/core-checks';
import type { IndexStatics } from '@ndkit/core-indexing';
import { isNdarray, readArray } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { type IndexKind, ndindex as base } from '@ndkit/ndarray-base-index';
import type { DTypeNamed, IndexOptions, NDArray, NDArrayLike, TypedArrayName, TypedArrayOnly } from '@ndkit/types';

/** An ndarray that can stand in the brackets of a fancy ndarray. */
export type ndindex<X extends NDArrayLike = NDArrayLike> = InstanceType<typeof base<X>>;

/** Options of `ndindex`. */
export interface NDIndexOptions extends IndexOptions {
  /** Default: `''`, for indices along one axis. */
  kind?: IndexKind;
}

/** The `ndindex` constructor. */
export interface NDIndexConstructor extends IndexStatics<NDArrayLike> {
  new <Name extends TypedArrayName = never>(
    x: TypedArrayOnly<Name>,
    options?: NDIndexOptions,
  ): ndindex<NDArray<DTypeNamed<Name>, 1>>;
  new <X extends NDArrayLike>(x: X, options?: NDIndexOptions): ndindex<X>;
  <Name extends TypedArrayName = never>(
    x: TypedArrayOnly<Name>,
    options?: NDIndexOptions,
  ): ndindex<NDArray<DTypeNamed<Name>, 1>>;
  <X extends NDArrayLike>(x: X, options?: NDIndexOptions): ndindex<X>;
  /** Each entry counts elements through the whole array, in its order. */
  linearIndex<Name extends TypedArrayName = never>(
    x: TypedArrayOnly<Name>,
    options?: IndexOptions,
  ): ndindex<NDArray<DTypeNamed<Name>, 1>>;
  linearIndex<X extends NDArrayLike>(x: X, options?: IndexOptions): ndindex<X>;
  /** Each row along the last axis holds the subscripts of one pick. */
  cartesianIndex<Name extends TypedArrayName = never>(
    x: TypedArrayOnly<Name>,
    options?: IndexOptions,
  ): ndindex<NDArray<DTypeNamed<Name>, 1>>;
  cartesianIndex<X extends NDArrayLike>(x: X, options?: IndexOptions): ndindex<X>;
  readonly prototype: ndindex;
}

const KINDS: readonly IndexKind[] = ['', 'linear', 'cartesian'];

class CheckedIndex extends base<NDArrayLike> {
  constructor(x: NDArrayLike, options?: NDIndexOptions) {
    super(
      isNdarray(x) ? x : wrap(readArray(x, 'x')),
      readChoice(options, 'kind', KINDS, ''),
      readFlag(options, 'persist', false),
    );
  }

  static linearIndex(x: NDArrayLike, options?: IndexOptions): CheckedIndex {
    return new CheckedIndex(x, { kind: 'linear', persist: readFlag(options, 'persist', false) });
  }

  static cartesianIndex(x: NDArrayLike, options?: IndexOptions): CheckedIndex {
    return new CheckedIndex(x, { kind: 'cartesian', persist: readFlag(options, 'persist', false) });
  }
}

/**
 * Wraps an ndarray so that it can stand in the brackets of a fancy ndarray, or in `get` and `set`. Integers are
 * positions, booleans include where true, and `uint8` is a mask that excludes where it is not zero.
 *
 * An index is freed by its first use. With `{ persist: true }` it lasts until `ndindex.free(index.id)`.
 * One that is never used is garbage-collected.
 *
 * @example
 * const y = ndarray2fancy(array([[1, 2], [3, 4]]));
 * const picks = array([[1, 0], [0, 1]], { dtype: 'int32' });
 * ndarray2array(y[ndindex.cartesianIndex(picks).toString()]); // => [3, 2]
 * ndarray2array(get(y, ndindex.linearIndex(picks))); // => [[2, 1], [1, 2]]
 */
export const ndindex: NDIndexConstructor = callable('ndindex', CheckedIndex);

export default ndindex;
