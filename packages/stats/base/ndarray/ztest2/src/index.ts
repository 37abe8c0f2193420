import { expect } from '@ndkit/core-checks';
import { checkFitsBuffer, checkWritable, layoutOf, layoutOfArray, readElement } from '@ndkit/core-layout';
import { ndarraylike2scalar } from '@ndkit/ndarray-base-ndarraylike2scalar';
import {
  decide,
  decideNothing,
  type Decision,
  isTestable,
  type Mean,
  meanOf,
  readAlternative,
} from '@ndkit/stats-internal-ztest';
import type { ArrayArgument, NDArrayLike, StructNDArray } from '@ndkit/types';

type Output = Decision & { xmean: number; ymean: number };

function readSample(array: ArrayArgument): [count: number, mean: Mean] {
  const x = layoutOfArray(array);
  expect(x.shape.length === 1, 'the shape of a sample', 'of one axis', x.shape);
  checkFitsBuffer(x);
  return [x.shape[0], meanOf(x.shape[0], x.data, x.strides[0], x.offset)];
}

/**
 * Tests whether the means of two samples, from populations with known standard deviations, differ by `diff`.
 * `arrays` holds the two one-dimensional samples, then rank-0 ndarrays of the results object, the alternative, alpha,
 * `diff` and the two standard deviations. Returns the ndarray of the results. Invalid parameters make them NaN.
 *
 * @example
 * const Results = structFactory(TwoSampleResults);
 * const out = ndarray(TwoSampleResults, new Results(1), [], [0], 0, 'row-major');
 * const [alternative, alpha, diff, sigmaX, sigmaY] = [resolveEnum('two-sided'), 0.05, 0, 1, 2].map((value) => scalar2ndarray(value));
 * ztest2([array([4, 4, 6, 6, 5]), array([3, 3, 5, 7, 7]), out, alternative, alpha, diff, sigmaX, sigmaY]).get().pValue; // => 1
 */
export function ztest2<Out extends StructNDArray<Output> | NDArrayLike<'generic'>>(
  arrays: readonly [
    x: ArrayArgument,
    y: ArrayArgument,
    out: Out,
    alternative: NDArrayLike,
    alpha: NDArrayLike,
    diff: NDArrayLike,
    sigmaX: NDArrayLike,
    sigmaY: NDArrayLike,
  ],
): Out {
  const target = layoutOf(arrays[2] as NDArrayLike);
  checkWritable(target);
  const out = readElement(target.data, target.offset) as Output;
  const alternative = readAlternative(ndarraylike2scalar(arrays[3]));
  const [alpha, diff, sigmaX, sigmaY] = ([4, 5, 6, 7] as const).map((i) => Number(ndarraylike2scalar(arrays[i])));
  const [countX, [meanX, remainderX]] = readSample(arrays[0]);
  const [countY, [meanY, remainderY]] = readSample(arrays[1]);

  const isValid = isTestable(countX, alpha, diff, sigmaX) && isTestable(countY, alpha, diff, sigmaY);
  const error = Math.hypot(sigmaX / Math.sqrt(countX), sigmaY / Math.sqrt(countY));
  if (isValid) decide(out, alternative, alpha, diff, [meanX - meanY, remainderX - remainderY], error);
  else decideNothing(out, alternative);
  out.xmean = isValid ? meanX : NaN;
  out.ymean = isValid ? meanY : NaN;
  return arrays[2];
}

export default ztest2;
