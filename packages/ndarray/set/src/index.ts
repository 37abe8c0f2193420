import { readTerms, writeIndexed } from '@ndkit/core-indexing';
import { checkWritable, readArray } from '@ndkit/core-layout';
import type { Assignable, DTypeOf, IndexCheck, IndexTerm, NDArrayLike, ScalarOf, TypedArrayLike } from '@ndkit/types';

/**
 * Does what `x[terms] = value` does in NumPy, and returns `x`. The terms are those of `get`.
 *
 * The value is a scalar, nested arrays, a typed array or an ndarray, and is broadcast. Scalars and plain arrays must fit
 * the dtype by value; other arrays must cast safely, except that floats may lose precision. The value and the index
 * arrays may overlap `x`. Among repeated indices the last wins. If it throws, nothing is written.
 *
 * @example
 * const x = zeros([2, 3]);
 * set(x, [1, 2, 3], '1');
 * set(x, 9, [0, 1], [2, 0]);
 * ndarray2array(x); // => [[0, 0, 9], [9, 2, 3]]
 */
export function set<X extends TypedArrayLike, const T extends readonly IndexTerm[]>(
  x: X & NoInfer<IndexCheck<1, T>>,
  value: NoInfer<Assignable<DTypeOf<X>>>,
  ...terms: T
): X;
export function set<X extends NDArrayLike, const T extends readonly IndexTerm[]>(
  x: X & NoInfer<IndexCheck<X['ndims'], T>>,
  value: NoInfer<Assignable<X['dtype']> | NDArrayLike<X['dtype']> | ScalarOf<X['dtype']>>,
  ...terms: T
): X;
export function set(x: unknown, value: unknown, ...terms: readonly unknown[]): unknown {
  const layout = checkWritable(readArray(x, 'x'));
  writeIndexed(layout, value, readTerms(terms, layout.shape), 'clamp');
  return x;
}

export default set;
