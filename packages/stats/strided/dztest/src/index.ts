import { ztest, type ZTest } from '@ndkit/stats-strided-ztest';

/**
 * Runs `ztest` on a `Float64Array`. `dztest.ndarray` takes an offset after the stride.
 *
 * @example
 * dztest(2, 'less', 0.05, 3, 1, new Float64Array([2, 4]), 1, new OneSampleResults()).pValue; // => 0.5
 */
export const dztest: ZTest<Float64Array> = (...args) => ztest(...args);

dztest.ndarray = ztest.ndarray;

export default dztest;
