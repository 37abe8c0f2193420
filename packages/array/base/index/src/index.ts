import { callable } from '@ndkit/core-callable';
import { bufferClassOf } from '@ndkit/core-dtypes';
import { IndexObject, type IndexStatics, typeOfIndex } from '@ndkit/core-indexing';
import { flatLayout, listElements } from '@ndkit/core-layout';
import type { Collection } from '@ndkit/types';

class FlatIndex<A extends Collection> extends IndexObject<A> {
  constructor(x: A, persist = false) {
    const layout = flatLayout(x);
    const isUnknown = layout.dtype === 'generic' && !Array.isArray(x);
    super({ data: x, type: typeOfIndex(layout), dtype: isUnknown ? null : layout.dtype }, persist);
  }

  toJSON(): { type: 'ArrayIndex'; data: unknown } {
    const layout = flatLayout(this.data);
    const data = listElements(layout, 'row-major');
    return {
      type: 'ArrayIndex',
      data: layout.dtype === 'generic' ? data : { type: bufferClassOf(layout.dtype), data: data.map(Number) },
    };
  }
}

/** An array that can stand in the brackets of a fancy array. */
export type ArrayIndex<A extends Collection = Collection> = FlatIndex<A>;

/** The base `ArrayIndex` constructor. */
export interface ArrayIndexConstructor extends IndexStatics<Collection> {
  new <A extends Collection>(x: A, persist?: boolean): ArrayIndex<A>;
  <A extends Collection>(x: A, persist?: boolean): ArrayIndex<A>;
  readonly prototype: ArrayIndex;
}

/**
 * Wraps an array of integers or booleans, or a `uint8` mask, as an index object.
 *
 * @example
 * ArrayIndex([true, false], false).type; // => 'bool'
 */
export const ArrayIndex: ArrayIndexConstructor = callable('ArrayIndex', FlatIndex);

export default ArrayIndex;
