import { sizeOf } from '@ndkit/core-dtypes';
import { isSameBlock } from '@ndkit/core-engine';
import {
  BIGINT_DOT_LOOPS,
  DOT_LOOPS,
  fold,
  type Fold,
  foldLastAxes,
  type ReduceLoop,
  type ReduceLoops,
  WRAPPED_DOT_LOOPS,
} from '@ndkit/core-kernel';
import { contiguousLayout, countOf, type Layout } from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import { holdsIntegers, summedDTypeOf } from './dtypes.js';
import { checkTotal, exactTotals, staysExact } from './exact.js';
import { boundsOf } from './extremes.js';
import type { ReducePiece } from './reduce.js';
import { asTerms, isCut, plus, plusWrapped } from './sums.js';

const PRODUCTS = /* @__PURE__ */ fold<number>(DOT_LOOPS, 0, (a, b) => a * b, plus);
const SQUARES = /* @__PURE__ */ fold<number>(DOT_LOOPS, 0, (a) => a * a, plus);

/** In JavaScript, the product of a block with itself is a sum of squares, which reads each element only once. */
const DOT: Fold = {
  name: 'dot',
  identity: 0,
  combine: plus,
  createLoops(needs64BitOffsets, dtypes) {
    const products = PRODUCTS.createLoops(needs64BitOffsets, dtypes);
    let squares: ReduceLoops | undefined;
    const loopOf =
      (way: keyof ReduceLoops): ReduceLoop =>
      (data, block, totals, at, other) => {
        const loops = isSameBlock(block, other)
          ? (squares ??= SQUARES.createLoops(needs64BitOffsets, dtypes.slice(0, 2)))
          : products;
        loops[way](data, block, totals, at, other);
      };
    return { along: loopOf('along'), across: loopOf('across') };
  },
};

const WRAPPED_DOT = /* @__PURE__ */ fold<bigint>(
  WRAPPED_DOT_LOOPS,
  0n,
  (a, b) => BigInt.asIntN(64, a * b),
  plusWrapped,
);
const BIGINT_DOT = /* @__PURE__ */ fold<bigint>(
  BIGINT_DOT_LOOPS,
  0n,
  (a, b) => a * b,
  (total, other) => total + other,
);

/** Past this, the error of a sum of doubles could hide which multiple of 2^64 a wrapped sum has lost. */
const MOST_UNWRAPPED = 2 ** 96;

/** No element of `x`, once it counts as `termDType`, is larger than this. */
function magnitudeOf(x: Layout, termDType: DType): number {
  if (countOf(x.shape) === 0) return 0;
  if (isCut(x, termDType)) return 2 ** (8 * sizeOf(termDType));
  return Math.max(...boundsOf(x).map((bound) => Math.abs(Number(bound))));
}

/** Dot products along the last axis of `x` and `y`, which are given as they were before broadcasting. */
export function dotProduct(x: Layout, y: Layout, termDType: DType, dtype: DType): ReducePiece {
  const length = x.shape.at(-1) as number;
  const isRounded = !holdsIntegers(termDType);
  const bound =
    isRounded || staysExact(termDType, length, 2) ? 0 : length * magnitudeOf(x, termDType) * magnitudeOf(y, termDType);
  return (pieces, keptRank) => {
    const dot = (chosen: Fold, seenAs: DType, totalDType: DType): Layout =>
      foldLastAxes(
        chosen,
        pieces.map((piece) => asTerms(piece, termDType, seenAs)),
        keptRank,
        totalDType,
      );
    if (bound < 2 ** 53) {
      const totals = dot(DOT, summedDTypeOf(termDType), 'float64');
      return isRounded ? totals : exactTotals(totals, undefined, dtype);
    }
    if (bound < MOST_UNWRAPPED) {
      return exactTotals(dot(DOT, 'float64', 'float64'), dot(WRAPPED_DOT, 'int64', 'int64'), dtype);
    }
    const { data, shape } = dot(BIGINT_DOT, termDType === 'uint64' ? termDType : 'int64', 'generic');
    return contiguousLayout(
      'generic',
      (data as bigint[]).map((total) => checkTotal(total, dtype)),
      shape,
    );
  };
}
