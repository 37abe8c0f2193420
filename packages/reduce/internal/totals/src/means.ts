import { partsOf } from '@ndkit/core-arithmetic';
import { allocateBare } from '@ndkit/core-buffers';
import { kindOf } from '@ndkit/core-dtypes';
import {
  DIVIDE_LOOPS,
  fold,
  foldLastAxes,
  NAN_COMPLEX_COUNT_LOOPS,
  NAN_COMPLEX_SUM_LOOPS,
  NAN_COUNT_LOOPS,
  NAN_SQUARED_DEVIATIONS_LOOPS,
  type Operation,
  runElementwise,
  SQRT_LOOPS,
  SQUARED_DEVIATIONS_LOOPS,
  transfer,
  type Typed,
} from '@ndkit/core-kernel';
import { type Layout, viewOf } from '@ndkit/core-layout';
import { layoutOfNumber } from '@ndkit/core-operands';
import type { DType } from '@ndkit/types';
import { summedDTypeOf } from './dtypes.js';
import type { ReducePiece } from './reduce.js';
import { lengthOf, plus, sumOf } from './sums.js';

const NAN_COUNT = /* @__PURE__ */ fold<number>(NAN_COUNT_LOOPS, 0, (a) => +(a === a), plus);
const SQUARES = /* @__PURE__ */ fold<number>(SQUARED_DEVIATIONS_LOOPS, 0, (a, mean) => (a - mean) * (a - mean), plus);
const NAN_SQUARES = /* @__PURE__ */ fold<number>(
  NAN_SQUARED_DEVIATIONS_LOOPS,
  0,
  (a, mean) => (a === a ? (a - mean) * (a - mean) : 0),
  plus,
);

// A complex number is skipped if either part is NaN.
const COMPLEX_COUNT = /* @__PURE__ */ fold<number>(NAN_COMPLEX_COUNT_LOOPS, 0, (a, b) => +(a === a && b === b), plus);
const COMPLEX_SUM = /* @__PURE__ */ fold<number>(
  NAN_COMPLEX_SUM_LOOPS,
  0,
  (a, b) => (a === a && b === b ? a : 0),
  plus,
);

const DIVIDE: Operation = { loops: DIVIDE_LOOPS, apply: (a: number, b: number) => a / b };
const SQRT: Operation = { loops: SQRT_LOOPS, apply: (a: number) => Math.sqrt(a) };

const asDoubles = (x: Layout): Typed => [x, 'float64'];

function divided(totals: Layout, counts: Layout): Layout {
  const quotients = totals.dtype === 'float64' ? totals : allocateBare('float64', totals.shape);
  runElementwise(DIVIDE, asDoubles(quotients), [totals, counts].map(asDoubles));
  return quotients;
}

const lengthAsArray = (x: Layout, keptRank: number): Layout => layoutOfNumber(lengthOf(x, keptRank));

function countsOf(x: Layout, keptRank: number, skipNaN: boolean): Layout {
  return skipNaN && kindOf(x.dtype) === 'float'
    ? foldLastAxes(NAN_COUNT, [[x, summedDTypeOf(x.dtype)]], keptRank, 'float64')
    : lengthAsArray(x, keptRank);
}

export function averaging(termDType: DType, skipNaN: boolean): ReducePiece {
  return ([x], keptRank) => divided(sumOf(x, keptRank, skipNaN, termDType), countsOf(x, keptRank, skipNaN));
}

/** Sums, or means, of complex numbers. */
export function complexTotals(skipNaN: boolean, isMean: boolean): ReducePiece {
  return ([x], keptRank) => {
    const parts = partsOf(x).map(asDoubles);
    const totals = allocateBare('complex128', x.shape.slice(0, keptRank));
    const counts =
      isMean && (skipNaN ? foldLastAxes(COMPLEX_COUNT, parts, keptRank, 'float64') : lengthAsArray(x, keptRank));
    partsOf(totals).forEach((target, i) => {
      const sums = skipNaN
        ? foldLastAxes(COMPLEX_SUM, [parts[i], parts[1 - i]], keptRank, 'float64')
        : sumOf(parts[i][0], keptRank, false);
      transfer(target, counts ? divided(sums, counts) : sums);
    });
    return totals;
  };
}

export function deviation(skipNaN: boolean, correction: number): ReducePiece {
  return ([x], keptRank) => {
    const skipsNaN = skipNaN && kindOf(x.dtype) === 'float';
    const counts = countsOf(x, keptRank, skipNaN);
    const means = divided(sumOf(x, keptRank, skipNaN), counts);
    const meansBeside = viewOf(
      means,
      x.shape,
      x.shape.map((_, axis) => means.strides[axis] ?? 0),
      0,
    );
    const operands: Typed[] = [[x, summedDTypeOf(x.dtype)], asDoubles(meansBeside)];
    const squares = foldLastAxes(skipsNaN ? NAN_SQUARES : SQUARES, operands, keptRank, 'float64');
    const divisors = counts.data as Float64Array;
    for (let i = 0; i < divisors.length; i++) {
      // With too few elements, NumPy's `std` divides by zero, and its `nanstd` gives NaN.
      divisors[i] = skipsNaN && divisors[i] <= correction ? NaN : Math.max(divisors[i] - correction, 0);
    }
    runElementwise(SQRT, asDoubles(squares), [asDoubles(divided(squares, counts))]);
    return squares;
  };
}
