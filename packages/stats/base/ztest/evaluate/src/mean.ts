import { readElement } from '@ndkit/ndarray-base-layout';
import type { Collection } from '@ndkit/types';

/** A mean, and what rounding it to a double left out. Differences of means near a large offset need both. */
export type Mean = readonly [value: number, remainder: number];

/** Splits a double into two halves whose products are exact. */
function split(value: number): [number, number] {
  const scaled = value * (2 ** 27 + 1);
  const high = scaled - (scaled - value);
  return [high, value - high];
}

/** `sum - mean * count`, without rounding the product. */
function remainderOf(sum: number, mean: number, count: number): number {
  const [[a, b], [c, d]] = [split(mean), split(count)];
  return sum - a * c - a * d - b * c - b * d;
}

/** Sums in one pass, and keeps the rounding error of every addition (Knuth's two-sum). */
function meanOfNumbers(count: number, x: ArrayLike<number>, stride: number, offset: number): Mean {
  let sum = 0;
  let error = 0;
  for (let i = 0, position = offset; i < count; i++, position += stride) {
    const value = x[position];
    const next = sum + value;
    const added = next - sum;
    error += sum - (next - added) + (value - added);
    sum = next;
  }
  const mean = (sum + error) / count;
  const remainder = (remainderOf(sum, mean, count) + error) / count;
  if (Number.isFinite(mean)) return [mean, Number.isFinite(remainder) ? remainder : 0];

  // The sum overflowed, or the data is not finite.
  let scaled = 0;
  for (let i = 0; i < count; i++) scaled += x[offset + i * stride] / count;
  return [scaled, 0];
}

/** The mean of `count` strided elements. It is NaN if there are none, or if one is missing. */
export function meanOf(count: number, x: Collection, stride: number, offset: number): Mean {
  const last = offset + (count - 1) * stride;
  if (!(count > 0 && Math.min(offset, last) >= 0 && Math.max(offset, last) < x.length)) return [NaN, 0];
  // The loop stays fast by seeing only these three kinds of array.
  if (x instanceof Float64Array || x instanceof Float32Array || (Array.isArray(x) && typeof x[offset] === 'number')) {
    return meanOfNumbers(count, x, stride, offset);
  }
  const numbers = new Float64Array(count);
  for (let i = 0; i < count; i++) numbers[i] = Number(readElement(x, offset + i * stride));
  return meanOfNumbers(count, numbers, 1, 0);
}
