// What the command prints.
import { elementToText, type Entry, holdsNumbers, isComplex, type Statistics } from '@ndkit/app-internal-inspect';
import { toText } from '@ndkit/core-checks';
import { formatShape, layoutOf } from '@ndkit/core-layout';
import { formatElement, toGrid } from '@ndkit/core-ndarray';
import type { DType, NDArray } from '@ndkit/types';
import { escapeControls } from './terminal.js';

const WIDEST_NAME = 60;

/** The text of more elements than this could pass the longest string that there can be. */
export const MOST_PRINTED = 10_000_000;

export function listToLines(entries: readonly Entry[]): string[] {
  const width = entries.reduce(
    (most, { name }) => Math.max(most, Math.min(escapeControls(name).length, WIDEST_NAME)),
    0,
  );
  return entries.map((entry) => {
    const facts =
      'error' in entry ? escapeControls(entry.error) : `${entry.dtype.padEnd(10)}  ${formatShape(entry.shape)}`;
    return `${escapeControls(entry.name).padEnd(width)}  ${facts}`;
  });
}

export function valuesToText(values: NDArray, isElement: boolean, isWhole: boolean): string {
  if (isElement) return escapeControls(toText(values.get()));
  const format = (value: unknown, dtype: DType): string =>
    escapeControls(isWhole && typeof value === 'string' ? `'${value}'` : formatElement(value, dtype));
  const everySubscript = (shape: readonly number[]): number[][] => shape.map((size) => [...Array(size).keys()]);
  return toGrid(layoutOf(values), isWhole ? everySubscript : undefined, format);
}

export function statisticsToText({ count, nans, minimum, maximum, mean, deviation }: Statistics, dtype: DType): string {
  const exact = (value: unknown): string => elementToText(value, isComplex({ dtype }) ? 'float64' : dtype);
  const rounded = (value: number): number => Number(value.toPrecision(12));
  const rows = [
    ['count', count],
    ['NaNs', nans],
    ['minimum', exact(minimum)],
    ['maximum', exact(maximum)],
    ['mean', rounded(mean)],
    ['deviation', rounded(deviation)],
  ];
  const lines = (holdsNumbers({ dtype }) ? rows : rows.slice(0, 1)).map(
    ([label, value]) => `${String(label).padEnd(10)} ${value}`,
  );
  return [...(isComplex({ dtype }) ? ['Of the magnitudes:'] : []), ...lines].join('\n');
}
