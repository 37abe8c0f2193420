import { isScopeOpen } from '@ndkit/core-allocate';
import { allocateBare } from '@ndkit/core-buffers';
import { expect, isObject, readOptions } from '@ndkit/core-checks';
import { allocate, copyLayout } from '@ndkit/core-create';
import { fits, toDType } from '@ndkit/core-dtypes';
import { acceleratorFor } from '@ndkit/core-engine';
import { ADD_LOOPS, type Operation, runElementwise } from '@ndkit/core-kernel';
import { type Layout, viewOf } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import type { DType, NDArray } from '@ndkit/types';

/** Options of `arange`. */
export interface ArangeOptions<D extends DType> {
  /** Default: `'int32'`. */
  dtype?: D;
}

/** With an accelerator, only a first row of this many is counted by a loop. The others are that plus a constant, which vectors can add. */
const ROW = 1024;
const LEAST_IN_ROWS = 2 ** 14;

const SHIFT: Operation = { loops: ADD_LOOPS, apply: (a: number, b: number) => a + b };

/** Fills the whole rows at the start of `x`, if that pays, and returns how many elements they hold. */
function countInRows(x: Layout, start: number, step: number): number {
  const [length] = x.shape;
  const accelerator = length >= LEAST_IN_ROWS && acceleratorFor(length);
  // With no scope, the result is cold. A loop works while it waits for it, and a copy out only waits.
  if (!accelerator || (accelerator.copiesIn && !isScopeOpen())) return 0;
  const rows = Math.floor(length / ROW);
  const [first, shifts] = [allocateBare(x.dtype, [ROW]), allocateBare(x.dtype, [rows, 1])];
  for (let i = 0; i < ROW; i++) (first.data as Float64Array)[i] = start + i * step;
  for (let i = 0; i < rows; i++) (shifts.data as Float64Array)[i] = i * ROW * step;
  runElementwise(
    SHIFT,
    [viewOf(x, [rows, ROW], [ROW, 1], 0), x.dtype],
    [
      [first, x.dtype],
      [shifts, x.dtype],
    ],
  );
  return rows * ROW;
}

/** Throws unless a range that is not empty fits a dtype, and returns whether doubles can count through it exactly. */
function checkEnds(first: bigint, last: bigint, step: bigint, dtype: DType): boolean {
  let isExact = Number.isSafeInteger(Number(last + step - first));
  for (const end of [first, last]) {
    const rounded = Number(end);
    const isSafe = Number.isSafeInteger(rounded);
    // Numbers are compared several times as fast as bigints.
    if (!fits(isSafe ? rounded : end, dtype)) {
      throw new RangeError(`The value ${end} does not fit ${dtype}. Pass a wider dtype, such as { dtype: 'int64' }.`);
    }
    isExact &&= isSafe;
  }
  return isExact;
}

type Integer = number | bigint;

type Bounds = [stop: Integer] | [start: Integer, stop: Integer] | [start: Integer, stop: Integer, step: Integer];

/**
 * Returns the integers from `start`, or 0, up to but not including `stop`, in steps of `step`. They must all fit the dtype.
 *
 * @example
 * ndarray2array(arange(3)); // => [0, 1, 2]
 * ndarray2array(arange(5, 0, -2, { dtype: 'int64' })); // => [5n, 3n, 1n]
 */
export function arange<D extends DType = 'int32'>(
  ...args: Bounds | [...Bounds, ArangeOptions<D> | undefined]
): NDArray<NoInfer<D>, 1>;
export function arange(...args: unknown[]): NDArray {
  const options = args.length > 1 && (isObject(args.at(-1)) || args.at(-1) === undefined) ? args.pop() : undefined;
  const dtype = toDType(readOptions(options, 'dtype').dtype ?? 'int32');
  expect(dtype !== 'bool', 'dtype', 'one of numbers', dtype);
  const isValid =
    args.length > 0 && args.length <= 3 && args.every((arg) => Number.isSafeInteger(arg) || typeof arg === 'bigint');
  expect(isValid, 'start, stop and step', 'integers (for fractions, see rescale)', args);
  const start = args.length > 1 ? BigInt(args[0] as Integer) : 0n;
  const stop = BigInt(args[args.length > 1 ? 1 : 0] as Integer);
  const step = args.length > 2 ? BigInt(args[2] as Integer) : 1n;
  if (step === 0n) throw new RangeError('The step of arange cannot be 0.');
  const steps = (stop - start + step - (step > 0n ? 1n : -1n)) / step;
  const length = Math.max(Number(steps), 0);
  const isExact = length === 0 || checkEnds(start, start + step * (steps - 1n), step, dtype);
  const counted = allocate(isExact ? (dtype === 'int32' ? dtype : 'float64') : 'int64', [length], 'row-major', true);
  if (isExact) {
    const first = Number(start);
    const gap = Number(step);
    const data = counted.data as Float64Array;
    // In a small function of its own, Chromium would inline this loop, and optimise it only after thousands of calls.
    for (let i = countInRows(counted, first, gap), value = first + i * gap; i < length; i++, value += gap) {
      data[i] = value;
    }
  } else for (let i = 0, value = start; i < length; i++, value += step) (counted.data as BigInt64Array)[i] = value;
  return wrap(counted.dtype === dtype ? counted : copyLayout(counted, dtype, 'row-major'));
}

export default arange;
