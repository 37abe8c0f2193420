import { expect } from '@ndkit/core-checks';
import { castScalar } from '@ndkit/core-dtypes';
import { checkFitsBuffer, checkWritable, layoutOfArray, writeElement } from '@ndkit/core-layout';
import { ndarraylike2scalar } from '@ndkit/ndarray-base-ndarraylike2scalar';
import type { ArrayArgument, NDArrayLike } from '@ndkit/types';

/** The value `i` steps from `start`, where `intervals` steps reach `end`. */
function spacing(start: number, end: number, intervals: number): (i: number) => number {
  const distance = end - start;
  const step = distance / intervals;
  // Weighing the ends cannot overflow, and carries an infinite end through.
  if (!Number.isFinite(distance)) return (i) => start * ((intervals - i) / intervals) + end * (i / intervals);
  return isNormal(step) ? (i) => start + i * step : (i) => start + (i / intervals) * distance;
}

/** A subnormal step has lost digits, which multiplying it would magnify. */
function isNormal(step: number): boolean {
  return Math.abs(step) >= 2 ** -1022 && Math.abs(step) < Infinity;
}

/** The common case, in a loop that sees only doubles. */
function fillDoubles(
  data: Float64Array | unknown[],
  offset: number,
  stride: number,
  count: number,
  start: number,
  step: number,
): void {
  let i = 0;
  for (let steps = 0; i + 2 <= count; i += 2, steps += 2, offset += 2 * stride) {
    data[offset] = start + steps * step;
    data[offset + stride] = start + (steps + 1) * step;
  }
  if (i < count) data[offset] = start + i * step;
}

/**
 * Fills a one-dimensional ndarray with evenly spaced values, and returns it. `arrays` holds that ndarray, then rank-0
 * ndarrays of the start, the end, and whether to include the end. The end points are exact. A single element gets the
 * end if it is included, and otherwise the start.
 *
 * @example
 * const [start, end, endpoint] = [0, 1, true].map((value) => scalar2ndarray(value));
 * ndarray2array(glinspace([zeros([5]), start, end, endpoint])); // => [0, 0.25, 0.5, 0.75, 1]
 */
export function glinspace<X extends ArrayArgument>(
  arrays: readonly [x: X, start: NDArrayLike, end: NDArrayLike, endpoint: NDArrayLike],
): X {
  const x = layoutOfArray(arrays[0]);
  const {
    data,
    dtype,
    offset,
    shape: [count],
    strides: [stride],
  } = x;
  expect(x.shape.length === 1, 'the shape of the array to fill', 'of one axis', x.shape);
  checkWritable(x);
  checkFitsBuffer(x);
  const start = Number(ndarraylike2scalar(arrays[1]));
  const end = Number(ndarraylike2scalar(arrays[2]));
  const intervals = ndarraylike2scalar(arrays[3]) ? count - 1 : count;
  const write = (i: number, value: number): void => writeElement(data, offset + i * stride, castScalar(value, dtype));

  const step = (end - start) / intervals;
  const holdsDoubles = data instanceof Float64Array || (Array.isArray(data) && dtype === 'generic');
  if (holdsDoubles && isNormal(step)) fillDoubles(data, offset, stride, intervals, start, step);
  else for (let i = 1, valueAt = spacing(start, end, intervals); i < intervals; i++) write(i, valueAt(i));
  if (intervals > 0) write(0, start);
  if (intervals < count && count > 0) write(intervals, end);
  return arrays[0];
}

export default glinspace;
