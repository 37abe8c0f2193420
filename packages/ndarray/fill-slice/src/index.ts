import { expectNdarray } from '@ndkit/core-layout';
import { fillSlice as base } from '@ndkit/ndarray-base-fill-slice';
import { readSliceTerms, takeStrict } from '@ndkit/ndarray-internal-slice-arguments';
import type { NDArrayLike, ScalarOf, SliceArguments } from '@ndkit/types';

/**
 * Fills a view of `x` with `value`, and returns `x`. The view is selected as in `slice`.
 * The value must fit the dtype: 3 fits `int8`, but 300 and 1.5 are a TypeError.
 *
 * @example
 * ndarray2array(fillSlice(zeros([2, 3]), 5, null, new Slice(1, null))); // => [[0, 5, 5], [0, 5, 5]]
 */
export function fillSlice<X extends NDArrayLike>(x: X, value: ScalarOf<X['dtype']>, ...args: SliceArguments): X;
export function fillSlice(x: NDArrayLike, value: unknown, ...args: unknown[]): NDArrayLike {
  expectNdarray(x, 'x');
  const strict = takeStrict(args);
  return base(x, value, readSliceTerms(args), strict);
}

export default fillSlice;
