import { callable } from '@ndkit/core-callable';
import { IndexObject, type IndexStatics, typeOfIndex } from '@ndkit/core-indexing';
import { layoutOf } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import type { NDArrayJSON, NDArrayLike } from '@ndkit/types';

/** How an integer index is read: along one axis (`''`), as linear indices, or as rows of subscripts. */
export type IndexKind = '' | 'linear' | 'cartesian';

class ShapedIndex<X extends NDArrayLike> extends IndexObject<X> {
  constructor(x: X, kind: IndexKind = '', persist = false) {
    const layout = layoutOf(x);
    const type = typeOfIndex(layout);
    if (kind !== '' && type !== 'int') {
      throw new TypeError(`A ${kind} index must hold integers, but this one is a ${type} index.`);
    }
    super({ data: x, type, kind, dtype: layout.dtype }, persist);
  }

  get kind(): IndexKind {
    return this.entry.kind as IndexKind;
  }

  toJSON(): { type: 'ndindex'; kind: IndexKind; data: NDArrayJSON } {
    return { type: 'ndindex', kind: this.kind, data: wrap(layoutOf(this.data)).toJSON() };
  }
}

/** An ndarray that can stand in the brackets of a fancy ndarray. */
export type ndindex<X extends NDArrayLike = NDArrayLike> = ShapedIndex<X>;

/** The base `ndindex` constructor. */
export interface NDIndexConstructor extends IndexStatics<NDArrayLike> {
  new <X extends NDArrayLike>(x: X, kind?: IndexKind, persist?: boolean): ndindex<X>;
  <X extends NDArrayLike>(x: X, kind?: IndexKind, persist?: boolean): ndindex<X>;
  readonly prototype: ndindex;
}

/**
 * Wraps an ndarray of integers or booleans, or a `uint8` mask, as an index object.
 *
 * @example
 * ndindex(array([0, 3], { dtype: 'int32' }), 'linear', false).kind; // => 'linear'
 */
export const ndindex: NDIndexConstructor = callable('ndindex', ShapedIndex);

export default ndindex;
