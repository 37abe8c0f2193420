import { selectsNothing } from '@ndkit/ndarray-base-slice-arguments';
import { transfer } from '@ndkit/ndarray-base-engine';
import { type SliceTerms, sliceLayout } from '@ndkit/ndarray-base-slice-arguments';
import { scalarFor, writableLayout } from '@ndkit/ndarray-base-write';
import type { NDArrayLike, ScalarOf } from '@ndkit/types';

/**
 * Fills the view of `x` that one term for each axis selects. Returns `x`.
 *
 * @example
 * ndarray2array(fillSlice(zeros([3]), 7, new MultiSlice(new Slice(1, null)), true)); // => [0, 7, 7]
 */
export function fillSlice<X extends NDArrayLike>(
  x: X,
  value: ScalarOf<X['dtype']>,
  terms: SliceTerms,
  strict: boolean,
): X {
  const layout = writableLayout(x);
  const target = sliceLayout(layout, terms, strict, false);
  const scalar = scalarFor(layout, value);
  if (!selectsNothing(target)) transfer(target, scalar);
  return x;
}

export default fillSlice;
