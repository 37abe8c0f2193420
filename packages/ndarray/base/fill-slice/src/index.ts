import { transfer } from '@ndkit/core-kernel';
import { checkWritable, layoutOf } from '@ndkit/core-layout';
import { scalarFor } from '@ndkit/core-writes';
import { selectsNothing, sliceLayout, type SliceTerms } from '@ndkit/ndarray-internal-slice-arguments';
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
  const layout = checkWritable(layoutOf(x));
  const target = sliceLayout(layout, terms, strict, false);
  const scalar = scalarFor(layout, value);
  if (!selectsNothing(target)) transfer(target, scalar);
  return x;
}

export default fillSlice;
