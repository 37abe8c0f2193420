// The lesser and the greater of two elements. NaN spreads, and of 0 and -0 the second is taken.
import { sizeOf } from '@ndkit/core-dtypes';
import { chooseLanes, CLIP_LOOPS, lessInLanes, MAXIMUM_LOOPS, MINIMUM_LOOPS } from '@ndkit/core-kernel';
import type { Layout } from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import { type Arithmetic, defineArithmetic } from './apply.js';

// Random data would mispredict a branch half the time. So floats are chosen by an index, and integers by a mask of all ones.
const pair = /* @__PURE__ */ new Float64Array(2);

function choose(takesFirst: number, a: number, b: number): number {
  pair[0] = b;
  pair[1] = a;
  return pair[takesFirst | +(a !== a)];
}

const lesser = (a: number, b: number): number => choose(+(a < b), a, b);
const greater = (a: number, b: number): number => choose(+(a > b), a, b);
const lesserBigInt = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const greaterBigInt = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/** It gives the right 32 bits, though not as an unsigned number. */
const pickInteger = (takesFirst: number, a: number, b: number): number => b ^ ((a ^ b) & (0 - takesFirst));
const lesserInteger = (a: number, b: number): number => pickInteger(+(a < b), a, b);
const greaterInteger = (a: number, b: number): number => pickInteger(+(a > b), a, b);

function lesserLanes(dtype: DType): (a: number, b: number) => number {
  const [less, full] = [lessInLanes(dtype), (1 << (8 * sizeOf(dtype))) - 1];
  return (a, b) => chooseLanes(less(a, b), full, a, b);
}

/** Each lane of the result is the one that `lesserLanes` leaves. */
function greaterLanes(dtype: DType): (a: number, b: number) => number {
  const lesser = lesserLanes(dtype);
  return (a, b) => a ^ b ^ lesser(a, b);
}

/** Of two zeros of `float16` alone, NumPy takes the first. */
const prepare = (operands: readonly Layout[], dtype: DType): readonly Layout[] =>
  dtype === 'float16' ? operands.toReversed() : operands;

export const MINIMUM: Arithmetic = /* @__PURE__ */ defineArithmetic({
  loops: MINIMUM_LOOPS,
  onFloats: lesser,
  onIntegers: lesserInteger,
  onBigInts: lesserBigInt,
  onWords: lesserLanes,
  prepare,
});

export const MAXIMUM: Arithmetic = /* @__PURE__ */ defineArithmetic({
  loops: MAXIMUM_LOOPS,
  onFloats: greater,
  onIntegers: greaterInteger,
  onBigInts: greaterBigInt,
  onWords: greaterLanes,
  prepare,
});

export const CLIP: Arithmetic = /* @__PURE__ */ defineArithmetic({
  loops: CLIP_LOOPS,
  onFloats: (x: number, low: number, high: number) => lesser(high, greater(low, x)),
  onIntegers: (x: number, low: number, high: number) =>
    pickInteger(+(x > high) | +(low > high), high, greaterInteger(low, x)),
  onBigInts: (x: bigint, low: bigint, high: bigint) => lesserBigInt(high, greaterBigInt(low, x)),
});
