import { ArrayIndex as base } from '@ndkit/array-base-index';
import { callable } from '@ndkit/core-callable';
import { expect, isCollection, readFlag } from '@ndkit/core-checks';
import { dtypeOfBuffer } from '@ndkit/core-dtypes';
import type { IndexStatics } from '@ndkit/core-indexing';
import { isNdarray } from '@ndkit/core-layout';
import type { Collection, DType, IndexOptions } from '@ndkit/types';

/** An array that can stand in the brackets of a fancy array. */
export type ArrayIndex<A extends Collection = Collection> = InstanceType<typeof base<A>>;

/** The `ArrayIndex` constructor. */
export interface ArrayIndexConstructor extends IndexStatics<Collection> {
  new <A extends Collection>(x: A, options?: IndexOptions): ArrayIndex<A>;
  <A extends Collection>(x: A, options?: IndexOptions): ArrayIndex<A>;
  readonly prototype: ArrayIndex;
}

const INDEX_DTYPES: readonly DType[] = ['generic', 'int32', 'uint8', 'bool'];

class CheckedIndex extends base<Collection> {
  constructor(x: Collection, options?: IndexOptions) {
    const isValid = isCollection(x) && !isNdarray(x) && INDEX_DTYPES.includes(dtypeOfBuffer(x));
    expect(isValid, 'x', 'a plain array, an Int32Array, a Uint8Array or a BooleanArray', x);
    super(x, readFlag(options, 'persist', false));
  }
}

/**
 * Wraps an array so that it can stand in the brackets of a fancy array. Integers are positions, booleans include where
 * true, and a `Uint8Array` is a mask that excludes where it is not zero.
 *
 * An index is freed by its first use. With `{ persist: true }` it lasts until `ArrayIndex.free(index.id)`.
 * One that is never used is garbage-collected. In TypeScript, write the key as `index.toString()`.
 *
 * @example
 * const y = array2fancy([10, 20, 30]);
 * [...y[ArrayIndex([2, 0]).toString()]]; // => [30, 10]
 * [...y[ArrayIndex(new Uint8Array([1, 0, 0])).toString()]]; // => [20, 30]
 */
export const ArrayIndex: ArrayIndexConstructor = callable('ArrayIndex', CheckedIndex);

export default ArrayIndex;
