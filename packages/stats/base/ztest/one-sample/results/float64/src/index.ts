import type { Struct } from '@ndkit/core-struct';
import { defineResults, type ZTestResults } from '@ndkit/stats-internal-results';

/** The results of a one-sample z-test. */
export interface Float64Results extends ZTestResults {
  /** The standard error of the mean. */
  sd: number;
}

/**
 * Makes a results object for a one-sample z-test: empty, from an object of fields, or over an `ArrayBuffer`.
 * Its fields are `rejected`, `alternative`, `alpha`, `pValue`, `statistic`, `ci`, `nullValue` and `sd`, and it has
 * `toString`, `toJSON` and `toDataView`. The umbrella calls it `OneSampleResults`.
 *
 * @example
 * new Float64Results({ alpha: 0.05 }).toDataView().byteLength; // => 64
 */
export const Float64Results: Struct<Float64Results> = defineResults('One-sample Z-test', 'mean', ['sd']);

export default Float64Results;
