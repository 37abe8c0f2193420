import { readIndexed, readTerms } from '@ndkit/core-indexing';
import { expectNdarray, layoutOf } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import type { DType, IndexCheck, Indexed, IndexTerm, NDArrayLike } from '@ndkit/types';

/**
 * Returns what `x[terms]` gives in NumPy. An integer for every axis gives the element. Otherwise the result is a view,
 * writable if `x` is, or a copy if there are index arrays.
 *
 * A term is an integer, a `Slice` or `MultiSlice`, `null` (a whole axis), `newaxis`, an array of integers or booleans,
 * an index object, or a string of terms. Slices are clamped to their axes. Integers and index-array entries outside
 * theirs are a RangeError.
 *
 * @example
 * const x = array([[1, 2, 3], [4, 5, 6]]);
 * get(x, 1, -1); // => 6
 * ndarray2array(get(x, '::-1, 1:')); // => [[5, 6], [2, 3]]
 * ndarray2array(get(x, '...', [true, false, true])); // => [[1, 3], [4, 6]]
 */
export function get<D extends DType, R extends number, const T extends readonly IndexTerm[]>(
  x: NDArrayLike<D, R> & NoInfer<IndexCheck<R, T>>,
  ...terms: T
): Indexed<D, R, T>;
export function get(x: NDArrayLike, ...terms: readonly unknown[]): unknown {
  expectNdarray(x, 'x');
  const layout = layoutOf(x);
  return readIndexed(layout, readTerms(terms, layout.shape), 'clamp', wrap);
}

/**
 * The term that adds an axis of size 1.
 *
 * @example
 * get(zeros([3]), null, newaxis).shape; // => [3, 1]
 */
export const newaxis = 'newaxis';

export default get;
