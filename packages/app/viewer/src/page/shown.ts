import { elementToText, type Facts, type Selected } from '@ndkit/app-internal-inspect';
import { formatShape } from '@ndkit/core-layout';
import type { Reading } from '../catalogue.js';

/** A selection that has been read. */
export interface Shown extends Reading {
  readonly name: string;
  readonly index: string;
  readonly facts: Facts;
  readonly selected: Selected;
}

/** An element's index in the whole array, and its value. Along `channels`, it gives all of them. */
export function describeElement({ values, selected }: Shown, subscripts: readonly number[], channels?: number): string {
  const all =
    channels === undefined
      ? [subscripts]
      : Array.from({ length: values.shape[channels] }, (_, i) => subscripts.with(channels, i));
  const sources = all.map((each) => selected.sourceOf(each));
  const place = sources[0].map((at, axis) => (sources.every((other) => other[axis] === at) ? at : ':'));
  const texts = all.map((each) => elementToText(values.get(...each), values.dtype));
  return `${formatShape(place as number[])} = ${texts.join(', ')}`;
}
