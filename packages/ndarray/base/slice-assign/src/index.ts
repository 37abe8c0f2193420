import { bufferViewOf } from '@ndkit/core-buffers';
import { checkCast } from '@ndkit/core-dtypes';
import { transfer } from '@ndkit/core-kernel';
import { broadcastTo, checkWritable, layoutOf } from '@ndkit/core-layout';
import { selectsNothing, sliceLayout, type SliceTerms } from '@ndkit/ndarray-internal-slice-arguments';
import type { NDArrayLike } from '@ndkit/types';

/**
 * Broadcasts `x` and writes it to the view of `y` that one term for each axis selects. Returns `y`.
 *
 * @example
 * const y = sliceAssign(array([1, 2]), zeros([2, 2]), new MultiSlice(1, null), true);
 * ndarray2array(y); // => [[0, 0], [1, 2]]
 */
export function sliceAssign<Y extends NDArrayLike>(x: NDArrayLike, y: Y, terms: SliceTerms, strict: boolean): Y {
  const source = layoutOf(x);
  const whole = checkWritable(layoutOf(y));
  checkCast(source.dtype, whole.dtype);
  const target = sliceLayout(whole, terms, strict, false);
  const to = bufferViewOf(whole);
  // The shape must broadcast even when there is nothing to write to.
  if (selectsNothing(target)) broadcastTo(source, []);
  else transfer(target, source, to);
  return y;
}

export default sliceAssign;
