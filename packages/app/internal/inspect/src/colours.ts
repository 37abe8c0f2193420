// Turns an array into pixels: a heat map for two axes, and a picture for three or four channels.
import { moveaxis } from '@ndkit/arrange-moveaxis';
import { reshape } from '@ndkit/ndarray-reshape';
import { formatShape } from '@ndkit/core-layout';
import { any } from '@ndkit/mask-any';
import { isnan } from '@ndkit/mask-isnan';
import { scope } from '@ndkit/memory-scope';
import { array } from '@ndkit/ndarray-array';
import { full } from '@ndkit/ndarray-full';
import { get } from '@ndkit/ndarray-get';
import { rescale } from '@ndkit/ndarray-rescale';
import { set } from '@ndkit/ndarray-set';
import { subtract } from '@ndkit/elementwise-subtract';
import type { DType, NDArray } from '@ndkit/types';
import { interpolateCividis, interpolateInferno, interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic';
import { encode } from 'fast-png';
import type { Facts } from './entries.js';
import { findLimits, type Limits } from './limits.js';
import { type Doubles, holdsNumbers, toDoubles } from './values.js';

/** Rows of pixels, each red, green, blue and alpha. */
export type Pixels = NDArray<'uint8c', 3>;

export const COLOUR_MAPS: Readonly<Record<string, (share: number) => string>> = {
  viridis: interpolateViridis,
  inferno: interpolateInferno,
  cividis: interpolateCividis,
  'blue to red': (share) => interpolateRdBu(1 - share),
  grey: (share) => `rgb(${Array(3).fill(Math.round(255 * share))})`,
};

/** Magenta, which is in none of the maps. */
export const NAN_COLOUR = [255, 0, 255, 255];

const LEVELS = 256;

/** Which axes of a selection are a picture's rows, columns and channels. Any others have one element. */
export interface Arrangement {
  readonly rows: number;
  readonly columns: number;
  readonly channels?: number;
}

export const isChannelCount = (size: number | undefined): boolean => size === 3 || size === 4;

export function arrangementOf(shape: readonly number[]): Arrangement | undefined {
  const all = [...shape.keys()];
  if (shape.length === 2) return { rows: 0, columns: 1 };
  const long = all.filter((axis) => shape[axis] !== 1);
  if (long.length === 2) return { rows: long[0], columns: long[1] };
  const [first, middle, last, ...more] = shape.length === 3 ? all : long;
  if (last === undefined || more.length > 0) return undefined;
  if (isChannelCount(shape[last])) return { rows: first, columns: middle, channels: last };
  return isChannelCount(shape[first]) ? { rows: middle, columns: last, channels: first } : undefined;
}

/** The limits that an array gets until they are set. Pictures of bytes, or of fractions, keep their own colours. */
export function defaultLimitsOf(x: NDArray, facts: Pick<Facts, 'attributes'>): Limits {
  const values = toDoubles(x);
  if (arrangementOf(x.shape)?.channels === undefined) return findLimits(values, facts);
  const [low, high] = findLimits(values, facts, 0);
  if (low >= 0 && high <= 1) return [0, 1];
  return x.dtype.startsWith('uint8') ? [0, 255] : findLimits(values, facts);
}

/** A colour map's colours, lowest first, as one row of pixels. */
export function paletteOf(name: string): NDArray<'uint8c', 2> {
  const channelsOf = (colour: string): number[] =>
    colour.startsWith('#')
      ? [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))
      : colour.slice(4, -1).split(',').map(Number);
  const colours = Array.from({ length: LEVELS }, (_, level) => [
    ...channelsOf(COLOUR_MAPS[name](level / (LEVELS - 1))),
    255,
  ]);
  return array(Uint8ClampedArray.from(colours.flat()), { shape: [LEVELS, 4] });
}

export function checkDrawable(dtype: DType, shape: readonly number[]): Arrangement {
  const arrangement = arrangementOf(shape);
  if (arrangement && !shape.includes(0) && holdsNumbers({ dtype })) return arrangement;
  throw new RangeError(
    `A picture needs numbers on two axes, or on three with 3 or 4 channels first or last. This is ${dtype} ${formatShape(shape)}.`,
  );
}

export function toPixels(x: NDArray, [low, high]: Limits, colourMap = 'viridis'): Pixels {
  const { shape } = x;
  const { rows, columns, channels } = checkDrawable(x.dtype, shape);
  const size = [shape[rows], shape[columns]];
  return scope(() => {
    const flat = toDoubles(x);
    const values = (
      channels === undefined || channels > columns
        ? reshape(flat, [...size, -1])
        : moveaxis(reshape(flat, [-1, ...size]), 0, -1)
    ) as Doubles;
    // Taking the limit off first keeps the digits of a narrow range that is far from zero.
    const levels = rescale(subtract(values, low), (LEVELS - 1) / (high - low), 0, { dtype: 'uint8c' }) as NDArray;
    const pixels = (
      channels === undefined
        ? get(paletteOf(colourMap), get(levels, '..., 0') as NDArray<'uint8c'>)
        : set(full([...size, 4], 255, { dtype: 'uint8c' }), levels as NDArray<'uint8c'>, `..., :${shape[channels]}`)
    ) as NDArray<'uint8c'>;
    return set(pixels, NAN_COLOUR, any(isnan(values), { axis: -1 }) as NDArray<'bool'>) as Pixels;
  });
}

export function encodePng({ data, shape: [height, width] }: Pixels): Uint8Array {
  return encode({ width, height, data: new Uint8Array(data.buffer, data.byteOffset, data.length), channels: 4 });
}
