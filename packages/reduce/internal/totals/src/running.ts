import { bufferViewOf, ownsItsBuffer } from '@ndkit/core-buffers';
import { copyLayout } from '@ndkit/core-create';
import { asType, type Fold, foldLastAxes, forEachPiece, scan } from '@ndkit/core-kernel';
import { countOf, type Layout, planeOf, withAxisLast } from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import { holdsIntegers } from './dtypes.js';
import { exactTotals, staysExact } from './exact.js';
import { isCut, plus, plusWrapped } from './sums.js';

// Adding -0 changes nothing, not even another -0.
const CUMSUM = /* @__PURE__ */ scan<number>('cumsum', -0, plus);
const WRAPPED_CUMSUM = /* @__PURE__ */ scan<bigint>('wrappedCumsum', 0n, plusWrapped);

/** A copy of `x` as `dtype`, scanned in place along an axis. */
function scanned(chosen: Fold, x: Layout, axis: number, dtype: DType, totalDType: DType): Layout {
  const result = copyLayout(x, dtype, 'row-major');
  if (countOf(x.shape) === 0) return result;
  forEachPiece([planeOf(result, axis, 0), withAxisLast(result, axis)], ([heads, piece]) =>
    foldLastAxes(chosen, [[piece, dtype]], heads.shape.length, totalDType),
  );
  return result;
}

/** The running totals of `x` along an axis, as a new array of `dtype`. */
export function runningTotals(x: Layout, axis: number, termDType: DType, dtype: DType): Layout {
  const terms = isCut(x, termDType) ? asType(x, termDType) : x;
  // Totals are doubles in any case. Only float32 elements can take their own rounded totals with nothing lost.
  const held = x.dtype === 'float32' && dtype === 'float32' ? dtype : 'float64';
  let totals = scanned(CUMSUM, terms, axis, held, 'float64');
  if (holdsIntegers(termDType)) {
    const isExact = staysExact(termDType, x.shape[axis]);
    totals = exactTotals(totals, isExact ? undefined : scanned(WRAPPED_CUMSUM, terms, axis, 'int64', 'int64'), dtype);
  }
  return totals.dtype === dtype && ownsItsBuffer(bufferViewOf(totals))
    ? totals
    : copyLayout(totals, dtype, 'row-major');
}
