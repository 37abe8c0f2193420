import { expectNdarray } from '@ndkit/core-layout';
import { sliceAssign as base } from '@ndkit/ndarray-base-slice-assign';
import { readSliceTerms, takeStrict } from '@ndkit/ndarray-internal-slice-arguments';
import type { NDArrayLike, SliceArguments } from '@ndkit/types';

/**
 * Broadcasts `x` and writes it to a view of `y`, and returns `y`. The view is selected as in `slice`.
 * The arrays may overlap. The cast must be safe, except that floats may lose precision. If it throws, nothing is written.
 *
 * @example
 * const y = array([0, 1, 2, 3, 4]);
 * sliceAssign(slice(y, new Slice(0, -1)), y, new Slice(1, null));
 * ndarray2array(y); // => [0, 0, 1, 2, 3]
 */
export function sliceAssign<Y extends NDArrayLike>(x: NDArrayLike, y: Y, ...args: SliceArguments): Y;
export function sliceAssign(x: NDArrayLike, y: NDArrayLike, ...args: unknown[]): NDArrayLike {
  expectNdarray(x, 'x');
  expectNdarray(y, 'y');
  const strict = takeStrict(args);
  return base(x, y, readSliceTerms(args), strict);
}

export default sliceAssign;
