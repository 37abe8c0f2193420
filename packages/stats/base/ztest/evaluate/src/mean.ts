import { readElement } from '@ndkit/ndarray-base-layout';
import type { Collection } from '@ndkit/types';

/** A mean, and what rounding it to a double left out. Differences of means near a large offset need both. */
export type Mean = readonly [value: number, remainder: number];

/** What rounding left out of `sum`, which is `a + b` (Knuth's two-sum). */
function errorOf(a: number, b: number, sum: number): number {
  const added = sum - a;
  return a - (sum - added) + (b - added);
}

/** Sums the distances from a typical element, which takes out any large offset, and keeps the sum's rounding errors. */
function meanOfNumbers(count: number, x: ArrayLike<number>, stride: number, offset: number): Mean {
  const first = x[offset];
  const middle = x[offset + Math.floor(count / 2) * stride];
  // The median of three, so that one outlier is never chosen.
  const pivot = Math.max(Math.min(first, middle), Math.min(Math.max(first, middle), x[offset + (count - 1) * stride]));
  let sum = 0;
  let error = 0;
  let left = count;
  let at = offset;
  for (; left >= 4; left -= 4, at += 4 * stride) {
    const part = x[at] - pivot + (x[at + stride] - pivot) + (x[at + 2 * stride] - pivot + (x[at + 3 * stride] - pivot));
    error += errorOf(sum, part, sum + part);
    sum += part;
  }
  for (; left > 0; left--, at += stride) error += x[at] - pivot;
  const shift = (sum + error) / count;
  const mean = pivot + shift;
  if (Number.isFinite(mean)) return [mean, errorOf(pivot, shift, mean)];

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
