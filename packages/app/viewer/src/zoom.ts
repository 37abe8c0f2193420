import type { Facts, Selected } from '@ndkit/app-internal-inspect';
import { firstIndexOf, type Screen, stepsFor } from './first-index.js';
import { fieldsOf, toSlice, withTerms } from './terms.js';

/** The part of one axis of a result to show. Its ends count elements of the result, may be fractions, and may lie outside it. */
export interface Span {
  readonly resultAxis: number;
  readonly from: number;
  readonly to: number;
}

/** The index that shows some spans of a selection, in as much detail as fits the screen. An axis from a list stays as it is. */
export function zoomedIndex(
  index: string,
  shape: readonly number[],
  selected: Selected,
  spans: readonly Span[],
  screen: Screen,
): string {
  const ranges = spans.map(({ resultAxis, from, to }) => {
    const stepping = selected.steppingOf(resultAxis);
    if (!stepping) return undefined;
    const { axis, start, step } = stepping;
    const [low, high] = [from, to].map((at) => Math.round(start + at * step)).sort((a, b) => a - b);
    // Two elements at least, so that there is still a slice to zoom out from.
    const first = Math.max(Math.min(low, shape[axis] - 2), 0);
    return { axis, first, last: Math.min(Math.max(high, first + 1), shape[axis] - 1), isReversed: step < 0 };
  });
  const steps = stepsFor(
    ranges.map((range, i) => (range ? range.last - range.first + 1 : selected.shape[spans[i].resultAxis])),
    screen,
  );
  const terms = new Map<number, string>();
  ranges.forEach((range, i) => {
    if (!range) return;
    const { axis, first, last, isReversed } = range;
    terms.set(
      axis,
      isReversed ? toSlice(last, first, -steps[i], shape[axis]) : toSlice(first, last, steps[i], shape[axis]),
    );
  });
  return withTerms(index, shape, terms);
}

/** The first view again, but with its sliders where `index` has them. */
export function zoomedOutIndex(index: string, facts: Facts, screen: Screen): string {
  const first = firstIndexOf(facts, screen);
  const [own, fixed] = [index, first].map((text) => fieldsOf(text, facts.shape).filter(({ at }) => at !== undefined));
  const kept = own.filter(({ axis }) => fixed.some((field) => field.axis === axis));
  return withTerms(first, facts.shape, new Map(kept.map(({ axis, text }) => [axis, text])));
}
