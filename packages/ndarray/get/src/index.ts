import { readIndexed, readTerms } from '@ndkit/core-indexing';
import { readArray } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import type {
  ArrayArgument,
  DType,
  ArgumentDType,
  ArgumentRank,
  IndexCheck,
  Indexed,
  IndexTerm,
  TypedArrayName,
} from '@ndkit/types';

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
export function get<
  D extends DType = DType,
  R extends number = number,
  const T extends readonly IndexTerm[] = readonly IndexTerm[],
  Name extends TypedArrayName = never,
>(
  x: ArrayArgument<D, R, Name> & NoInfer<IndexCheck<ArgumentRank<R, Name>, T>>,
  ...terms: T
): Indexed<ArgumentDType<D, Name>, ArgumentRank<R, Name>, NoInfer<T>>;
export function get(x: unknown, ...terms: readonly unknown[]): unknown {
  const layout = readArray(x, 'x');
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
