import { indexDTypeFor } from '@ndkit/core-buffers';
import { kindOf } from '@ndkit/core-dtypes';
import {
  COUNT,
  fold,
  foldLastAxes,
  type FoldOperand,
  NAN_SUM_LOOPS,
  SUM_LOOPS,
  WRAPPED_SUM_LOOPS,
} from '@ndkit/core-kernel';
import { countOf, type Layout } from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import { holdsIntegers, summedDTypeOf } from './dtypes.js';
import { exactTotals, staysExact } from './exact.js';
import type { ReducePiece } from './reduce.js';

export const plus = (total: number, other: number): number => total + other;
export const plusWrapped = (total: bigint, other: bigint): bigint => BigInt.asIntN(64, total + other);

const SUM = /* @__PURE__ */ fold<number>(SUM_LOOPS, 0, (a) => a, plus);
const NAN_SUM = /* @__PURE__ */ fold<number>(NAN_SUM_LOOPS, 0, (a) => (a === a ? a : 0), plus);
const WRAPPED_SUM = /* @__PURE__ */ fold<bigint>(WRAPPED_SUM_LOOPS, 0n, (a) => a, plusWrapped);

/** How many elements go into each total of a piece. */
export const lengthOf = (x: Layout, keptRank: number): number => countOf(x.shape.slice(keptRank));

/** Whether the elements of `x` are floats that are cut to integers before they are added. */
export const isCut = (x: Layout, termDType: DType): boolean => kindOf(x.dtype) === 'float' && holdsIntegers(termDType);

/** `x`, whose elements count as `termDType`, for a fold that reads `dtype`. */
export const asTerms = (x: Layout, termDType: DType, dtype: DType): FoldOperand =>
  isCut(x, termDType) ? [x, dtype, termDType] : [x, dtype];

/** Sums in doubles. */
export function sumOf(x: Layout, keptRank: number, skipNaN: boolean, termDType = x.dtype): Layout {
  if (x.dtype === 'bool') return foldLastAxes(COUNT, [[x, 'bool']], keptRank, indexDTypeFor(lengthOf(x, keptRank)));
  const dtype = isCut(x, termDType) ? termDType : x.dtype;
  const chosen = skipNaN && kindOf(dtype) === 'float' ? NAN_SUM : SUM;
  return foldLastAxes(chosen, [asTerms(x, termDType, summedDTypeOf(dtype))], keptRank, 'float64');
}

export function summation(termDType: DType, skipNaN: boolean, dtype: DType): ReducePiece {
  return ([x], keptRank) => {
    if (!holdsIntegers(termDType)) return sumOf(x, keptRank, skipNaN);
    if (staysExact(termDType, lengthOf(x, keptRank))) {
      return exactTotals(sumOf(x, keptRank, false, termDType), undefined, dtype);
    }
    const near = foldLastAxes(SUM, [asTerms(x, termDType, 'float64')], keptRank, 'float64');
    return exactTotals(near, foldLastAxes(WRAPPED_SUM, [asTerms(x, termDType, 'int64')], keptRank, 'int64'), dtype);
  };
}
