import { stridedStart } from '@ndkit/core-layout';
import {
  type Alternative,
  decide,
  decideNothing,
  type Decision,
  isTestable,
  meanOf,
  readAlternative,
} from '@ndkit/stats-internal-ztest';
import type { Collection } from '@ndkit/types';

type Output = Decision & { sd: number };

/** A one-sample z-test over strided arrays of type `X`. */
export interface ZTest<X> {
  <Out extends Output>(
    count: number,
    alternative: Alternative | number,
    alpha: number,
    mu: number,
    sigma: number,
    x: X,
    stride: number,
    out: Out,
  ): Out;
  /** Starts at `offset`, instead of covering the front of the array. */
  ndarray<Out extends Output>(
    count: number,
    alternative: Alternative | number,
    alpha: number,
    mu: number,
    sigma: number,
    x: X,
    stride: number,
    offset: number,
    out: Out,
  ): Out;
}

/**
 * Tests whether `count` strided elements of `x`, from a population with standard deviation `sigma`, have the mean `mu`.
 * Writes the results to `out` and returns it. A negative stride goes backwards over the front of the array;
 * `ztest.ndarray` takes an offset after the stride. With no elements, `sigma` not above 0, or `alpha` outside 0 to 1,
 * the results are NaN.
 *
 * @example
 * const results = ztest(5, 'two-sided', 0.05, 0, 1, [4, 4, 6, 6, 5], 1, new OneSampleResults());
 * results.rejected; // => true
 * results.statistic.toFixed(4); // => '11.1803'
 */
export const ztest: ZTest<Collection<number | bigint>> = (count, alternative, alpha, mu, sigma, x, stride, out) =>
  ztest.ndarray(count, alternative, alpha, mu, sigma, x, stride, stridedStart(count, stride), out);

ztest.ndarray = (count, alternative, alpha, mu, sigma, x, stride, offset, out) => {
  const name = readAlternative(alternative);
  const isValid = isTestable(count, alpha, mu, sigma);
  const error = isValid ? sigma / Math.sqrt(count) : NaN;
  if (isValid) decide(out, name, alpha, mu, meanOf(count, x, stride, offset), error);
  else decideNothing(out, name);
  out.sd = error;
  return out;
};

export default ztest;
