// Chooses the values that the ends of a colour bar, or of a line's axis, stand for.
import { isin } from '@ndkit/mask-isin';
import { isfinite } from '@ndkit/mask-isfinite';
import { logicalNot } from '@ndkit/mask-logical-not';
import { scope } from '@ndkit/memory-scope';
import { get } from '@ndkit/ndarray-get';
import { max } from '@ndkit/reduce-max';
import { min } from '@ndkit/reduce-min';
import { searchsorted } from '@ndkit/search-searchsorted';
import { sort } from '@ndkit/search-sort';
import type { Facts } from './entries.js';
import type { Doubles } from './values.js';

export type Limits = readonly [low: number, high: number];

/** About this many values are sorted to find the limits. */
const MOST_SAMPLED = 200_003;

/** The share of the values at each end that may lie outside a colour bar. */
export const OUTLYING = 0.005;

/** A value this many times as far from the rest as they are wide is a marker, such as -9999, however common it is. */
const MARKER_DISTANCE = 20;

/** The values that an array's attributes say are not data, as netCDF's conventions name them. */
const declaredFillsOf = ({ attributes }: Pick<Facts, 'attributes'>): number[] =>
  [attributes?._FillValue, attributes?.missing_value]
    .flat()
    .flatMap((fill) => (typeof fill === 'number' ? [fill, Math.fround(fill)] : []));

/** Takes a marker off either end of some sorted values, or off both. */
function withoutMarkers(sorted: Doubles): Doubles {
  const [lowest, highest] = [sorted.get(0), sorted.get(sorted.length - 1)];
  const [start, stop] = [searchsorted(sorted, lowest, { side: 'right' }), searchsorted(sorted, highest)];
  if (start > stop - 1) return sorted;
  const [low, high] = [sorted.get(start), sorted.get(stop - 1)];
  // Among three values, the middle one has no width by itself.
  const [lowWidth, highWidth] = low < high ? [high - low, high - low] : [highest - low, high - lowest];
  const isLowMarker = low - lowest > MARKER_DISTANCE * lowWidth;
  const isHighMarker = highest - high > MARKER_DISTANCE * highWidth;
  return get(sorted, `${isLowMarker ? start : 0}:${isHighMarker ? stop : sorted.length}`) as Doubles;
}

/** Limits that leave out NaN, infinities, fill values, and the `outlying` share of the rest at each end. They are never equal. */
export function findLimits(values: Doubles, facts: Pick<Facts, 'attributes'>, outlying = OUTLYING): Limits {
  return scope((): Limits => {
    const finite = get(values, isfinite(values)) as Doubles;
    const data = get(finite, logicalNot(isin(finite, declaredFillsOf(facts)))) as Doubles;
    if (data.length === 0) return [0, 1];
    const sample = withoutMarkers(sort(get(data, `::${Math.ceil(data.length / MOST_SAMPLED)}`) as Doubles));
    const endsOf = (share: number): Limits => {
      const skipped = Math.floor(share * sample.length);
      return [sample.get(skipped), sample.get(sample.length - 1 - skipped)];
    };
    // In a sparse mask, the few that differ are what there is to see.
    const candidates: Limits[] = [endsOf(outlying), endsOf(0), [min(data), max(data)]];
    const [only] = candidates[0];
    return (
      candidates.find(([low, high]) => low < high) ?? (only === 0 ? [0, 1] : [Math.min(only, 0), Math.max(only, 0)])
    );
  });
}
