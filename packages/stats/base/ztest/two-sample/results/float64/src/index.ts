import type { Struct } from '@ndkit/core-struct';
import { defineResults, type ZTestResults } from '@ndkit/stats-internal-results';

/** The results of a two-sample z-test. */
export interface Float64Results extends ZTestResults {
  xmean: number;
  ymean: number;
}

/**
 * Makes a results object for a two-sample z-test: empty, from an object of fields, or over an `ArrayBuffer`.
 * Its fields are `rejected`, `alternative`, `alpha`, `pValue`, `statistic`, `ci`, `nullValue`, `xmean` and `ymean`, and
 * it has `toString`, `toJSON` and `toDataView`. The umbrella calls it `TwoSampleResults`.
 *
 * @example
 * new Float64Results({ alternative: 'less' }).alternative; // => 'less'
 */
export const Float64Results: Struct<Float64Results> = defineResults('Two-sample Z-test', 'difference in means', [
  'xmean',
  'ymean',
]);

export default Float64Results;
