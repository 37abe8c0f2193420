import { ztest, type ZTest } from '@ndkit/stats-strided-ztest';

/**
 * Runs `ztest` on a `Float32Array`, in double precision. `sztest.ndarray` takes an offset after the stride.
 *
 * @example
 * sztest(2, 'less', 0.05, 3, 1, new Float32Array([2, 4]), 1, new OneSampleResults()).pValue; // => 0.5
 */
export const sztest: ZTest<Float32Array> = (...args) => ztest(...args);

sztest.ndarray = ztest.ndarray;

export default sztest;
