import { readNumbers } from '@ndkit/core-arithmetic';
import { readReducedAxes } from '@ndkit/core-axes';
import { pieceOf } from '@ndkit/core-buffers';
import { expectBoolean, readOptions } from '@ndkit/core-checks';
import { allocateReal } from '@ndkit/core-create';
import { isBigIntDType, kindOf, sizeOf } from '@ndkit/core-dtypes';
import type { ReductionName } from '@ndkit/core-engine';
import {
  fold,
  type Fold,
  foldLastAxes,
  type FoldLoops,
  MAX_LOOPS,
  MIN_LOOPS,
  NAN_MAX_LOOPS,
  NAN_MIN_LOOPS,
} from '@ndkit/core-kernel';
import { formatShape, type Layout } from '@ndkit/core-layout';
import { numberDTypeOf } from '@ndkit/core-ordering';
import { type ReducePiece, reduceWith } from './reduce.js';

/** The folds that find one end of the order. Among floats, -0 is below 0, so that the order of folding cannot matter. */
export interface Extreme {
  readonly name: ReductionName;
  readonly ofNumbers: Fold;
  /** Of integers of one or two bytes, whose differences cannot overflow. */
  readonly ofNarrow: Fold;
  readonly skippingNaN: Fold;
  readonly ofBigInts: Fold;
}

function extreme(
  loops: FoldLoops,
  nanLoops: FoldLoops,
  better: (a: number, b: number) => number,
  betterNumber: (a: number, b: number) => number,
  betterNarrow: (a: number, b: number) => number,
  betterBigInt: (a: bigint, b: bigint) => bigint,
): Extreme {
  return {
    name: loops.name,
    ofNumbers: fold(loops, undefined, (a: number) => a, better),
    ofNarrow: fold(loops, undefined, (a: number) => a, betterNarrow),
    skippingNaN: fold(nanLoops, undefined, (a: number) => a, betterNumber),
    ofBigInts: fold(loops, undefined, (a: bigint) => a, betterBigInt),
  };
}

// `Math.min` has a branch, which short columns mispredict. So narrow integers move by their difference, masked by its sign.
// Scattered NaNs would mispredict a test for them. So they take the branch of an element that loses.
export const LEAST: Extreme = /* @__PURE__ */ extreme(
  MIN_LOOPS,
  NAN_MIN_LOOPS,
  (a, b) => Math.min(a, b),
  (a, b) => (b <= a ? Math.min(a, b) : a === a ? a : b),
  (a, b) => (b + ((a - b) & ((a - b) >> 31))) | 0,
  (a, b) => (b < a ? b : a),
);

export const GREATEST: Extreme = /* @__PURE__ */ extreme(
  MAX_LOOPS,
  NAN_MAX_LOOPS,
  (a, b) => Math.max(a, b),
  (a, b) => (b >= a ? Math.max(a, b) : a === a ? a : b),
  (a, b) => (a - ((a - b) & ((a - b) >> 31))) | 0,
  (a, b) => (b > a ? b : a),
);

function foldExtreme(
  { ofNumbers, ofNarrow, skippingNaN, ofBigInts }: Extreme,
  x: Layout,
  keptRank: number,
  skipNaN = false,
): Layout {
  const dtype = numberDTypeOf(x.dtype);
  const ofWide = isBigIntDType(dtype) ? ofBigInts : skipNaN && kindOf(dtype) === 'float' ? skippingNaN : ofNumbers;
  const chosen = [1, 2].includes(sizeOf(dtype)) ? ofNarrow : ofWide;
  return foldLastAxes(chosen, [[x, dtype]], keptRank, dtype === 'uint8c' ? 'uint8' : dtype);
}

/** The least and greatest elements of a view that is not empty. */
export const boundsOf = (x: Layout): (number | bigint)[] =>
  [LEAST, GREATEST].map((end) => (foldExtreme(end, x, 0).data as Float64Array)[0]);

/** What `min` and `max` do with their arguments. */
export function findExtreme(end: Extreme, value: unknown, options: unknown): unknown {
  const { axis, keepdims, skipNaN = false } = readOptions(options, 'axis', 'keepdims', 'skipNaN');
  expectBoolean(skipNaN, 'skipNaN');
  const x = readNumbers(value, 'x', end.name);
  const over = readReducedAxes(x.shape, axis, keepdims);
  if (over.length === 0) {
    throw new RangeError(
      `Cannot take the ${end.name} of no elements: x has shape ${formatShape(x.shape)}. Check its shape first.`,
    );
  }
  const reducePiece: ReducePiece = ([piece], keptRank) => foldExtreme(end, piece, keptRank, skipNaN);
  return reduceWith([x], over, x.dtype, reducePiece, allocateReal, pieceOf(x.dtype));
}
