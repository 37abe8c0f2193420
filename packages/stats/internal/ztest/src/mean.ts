import { allocateTyped } from '@ndkit/core-allocate';
import { readElement } from '@ndkit/core-layout';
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

/** What rounding left out of `sum`, which is `a + b` (Knuth's two-sum). */
function errorOf(a: number, b: number, sum: number): number {
  const added = sum - a;
  return a - (sum - added) + (b - added);
}

/** Sums in one pass, and keeps the rounding error of every addition. */
function meanOfNumbers(count: number, x: ArrayLike<number>, stride: number, offset: number): Mean {
  let sum = 0;
  let error = 0;
  let left = count;
  let at = offset;
  // V8 checks the array's kind once for each pass of a loop, so a pass takes four elements.
  for (; left >= 4; left -= 4, at += 4 * stride) {
    const a = x[at];
    const b = x[at + stride];
    const c = x[at + 2 * stride];
    const d = x[at + 3 * stride];
    const part = a + b + (c + d);
    error += errorOf(a, b, a + b) + errorOf(c, d, c + d) + errorOf(a + b, c + d, part) + errorOf(sum, part, sum + part);
    sum += part;
  }
  for (; left > 0; left--, at += stride) {
    error += errorOf(sum, x[at], sum + x[at]);
    sum += x[at];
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
  const numbers = allocateTyped(Float64Array, count);
  for (let i = 0; i < count; i++) numbers[i] = Number(readElement(x, offset + i * stride));
  return meanOfNumbers(count, numbers, 1, 0);
}
