// Division that rounds down, and its remainder, which takes the divisor's sign.
import { PIECE } from '@ndkit/core-buffers';
import { fits, isIntegerDType } from '@ndkit/core-dtypes';
import {
  asType,
  countTrue,
  FLOOR_DIVIDE_LOOPS,
  forEachPiece,
  REMAINDER_LOOPS,
  temporaryCopy,
} from '@ndkit/core-kernel';
import { countOf, type Layout, memoryOrderOf, readElement, withAxes } from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import { type Arithmetic, defineArithmetic } from './apply.js';

const MOST_CHECKED_AT_ONCE = 2 ** 17;

/** Whether a view holds a zero, once it is cast to a dtype of integers. */
function holdsZero(x: Layout, dtype: DType): boolean {
  const value = x.shape.length === 0 && x.dtype !== 'float16' && readElement(x.data, x.offset);
  if (fits(value, dtype)) return Number(value) === 0;
  const hasZero = (piece: Layout): boolean =>
    countTrue(temporaryCopy(asType(piece, dtype), 'bool').data as Uint8Array) < countOf(piece.shape);
  if (countOf(x.shape) <= PIECE) return hasZero(x);
  let isFound = false;
  forEachPiece([withAxes(x, memoryOrderOf(x))], ([piece]) => (isFound ||= hasZero(piece)), MOST_CHECKED_AT_ONCE);
  return isFound;
}

function checkDivisor(operands: readonly Layout[], dtype: DType): readonly Layout[] {
  if (!isIntegerDType(dtype) || !holdsZero(operands[1], dtype)) return operands;
  throw new RangeError(
    "Cannot divide integers by zero, which y holds. For infinities and NaN instead, pass { dtype: 'float64' }.",
  );
}

/** Whether the language's own division, which rounds towards zero and left `rest`, gave one too many. */
const overshoots = (rest: number, b: number): boolean => (b < 0 ? rest > 0 : rest < 0);
const overshootsBigInt = (rest: bigint, b: bigint): boolean => (b < 0n ? rest > 0n : rest < 0n);

/** `a / b` may round up to an integer, so this goes by the exact remainder, as NumPy does. `round` follows each step. */
function floorQuotient(a: number, b: number, round: (value: number) => number): number {
  if (b === 0) return a / b;
  const rest = a % b;
  const nearly = round(round(round(a - rest) / b) - +overshoots(rest, b));
  if (nearly === 0) return 0 * (a / b);
  const whole = Math.floor(nearly);
  return nearly - whole > 0.5 ? whole + 1 : whole;
}

const unrounded = (value: number): number => value;

export const FLOOR_DIVIDE: Arithmetic = /* @__PURE__ */ defineArithmetic({
  loops: FLOOR_DIVIDE_LOOPS,
  onFloats: (a: number, b: number) => floorQuotient(a, b, unrounded),
  onFloat32: (a: number, b: number) => floorQuotient(a, b, Math.fround),
  onIntegers: (a: number, b: number) => Math.floor(a / b),
  onBigInts: (a: bigint, b: bigint) => a / b - (overshootsBigInt(a % b, b) ? 1n : 0n),
  prepare: checkDivisor,
});

export const REMAINDER: Arithmetic = /* @__PURE__ */ defineArithmetic({
  loops: REMAINDER_LOOPS,
  onFloats(a: number, b: number) {
    const rest = a % b;
    return rest === 0 ? 0 / b : overshoots(rest, b) ? rest + b : rest;
  },
  onIntegers: (a: number, b: number) => a - Math.floor(a / b) * b,
  onBigInts: (a: bigint, b: bigint) => (a % b) + (overshootsBigInt(a % b, b) ? b : 0n),
  prepare: checkDivisor,
});
