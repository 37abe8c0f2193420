import { bufferViewOf } from '@ndkit/core-buffers';
import { isComplex } from '@ndkit/core-checks';
import { copyLayout } from '@ndkit/core-create';
import { isBigIntDType, isIntegerDType, isRealDType } from '@ndkit/core-dtypes';
import {
  bisect,
  IS_FLAGGED_LOOPS,
  IS_IN_PERFECT_TABLE_LOOPS,
  IS_IN_SET_LOOPS,
  IS_IN_SORTED_LOOPS,
  IS_IN_TABLE_LOOPS,
  type Operation,
  type Sorted,
  temporaryCopy,
} from '@ndkit/core-kernel';
import { countOf, listElements } from '@ndkit/core-layout';
import { numberDTypeOf, readComparable } from '@ndkit/core-ordering';
import { toResult } from '@ndkit/core-results';
import { makeMask } from '@ndkit/mask-internal-predicates';
import type { Mask, Operand } from '@ndkit/types';
import {
  createFlags,
  createPerfectTable,
  createTable,
  type Flags,
  isFlagged,
  isInPerfectTable,
  isInTable,
  type PerfectTable,
  type Table,
} from './table.js';
import { MOST_FLAGS, MOST_IN_TABLE } from './thresholds.js';

const IS_IN_SORTED: Operation = {
  loops: IS_IN_SORTED_LOOPS,
  // The first that is not less than the value equals it, unless it is greater.
  apply: (value: number, _b: never, _c: never, sorted: Sorted) => +(sorted.data[bisect(sorted, value)] <= value),
};

const IS_IN_TABLE: Operation = {
  loops: IS_IN_TABLE_LOOPS,
  apply: (value: number, _b: never, _c: never, table: Table) => isInTable(table, value),
};

const IS_IN_PERFECT_TABLE: Operation = {
  loops: IS_IN_PERFECT_TABLE_LOOPS,
  apply: (value: number, _b: never, _c: never, table: PerfectTable) => isInPerfectTable(table, value),
};

const IS_FLAGGED: Operation = {
  loops: IS_FLAGGED_LOOPS,
  apply: (value: number, _b: never, _c: never, flags: Flags) => isFlagged(flags, value),
};

/** What equal values have in common, whatever their types. */
function keyOf(value: unknown): unknown {
  if (typeof value === 'string') return `'${value}`;
  if (isComplex(value)) {
    return value.im === 0
      ? value.re
      : Number.isNaN(value.re) || Number.isNaN(value.im)
        ? NaN
        : `${value.re} ${value.im}`;
  }
  return typeof value === 'boolean' || (typeof value === 'bigint' && BigInt(Number(value)) === value)
    ? Number(value)
    : value;
}

const IS_IN_SET: Operation = {
  loops: IS_IN_SET_LOOPS,
  apply: (value: unknown, _b: never, _c: never, keys: Set<unknown>) => +keys.has(keyOf(value)),
};

/**
 * Returns the mask of where `x` exactly equals any of `values`. Unlike `equal`, it does not round a scalar to the precision of
 * `x`. The time for each element grows as the
 * logarithm of the number of values.
 *
 * @example
 * ndarray2array(isin([1, 2, 3], [3, 1])); // => [true, false, true]
 */
export function isin<X extends Operand>(x: X, values: Operand): Mask<X> {
  const [tested, listed] = [readComparable(x, 'x'), readComparable(values, 'values')];
  const length = countOf(listed.shape);
  if (length === 0 || [tested, listed].some(({ dtype }) => !isRealDType(dtype))) {
    const keys = new Set(listElements(copyLayout(listed, 'generic', 'row-major'), 'row-major').map(keyOf));
    keys.delete(NaN);
    return toResult(makeMask(IS_IN_SET, tested.shape, [[tested, 'generic']], keys)) as Mask<X>;
  }
  const doubles = temporaryCopy(listed, 'float64').data as Float64Array;
  // A 64-bit integer that a double rounds cannot equal one that it holds exactly.
  const hasBigInts = isBigIntDType(tested.dtype) || isBigIntDType(listed.dtype);
  const lookUps = countOf(tested.shape);
  const perfect = !hasBigInts && createPerfectTable(doubles, lookUps);
  if (perfect) {
    return toResult(
      makeMask(IS_IN_PERFECT_TABLE, tested.shape, [[tested, numberDTypeOf(tested.dtype)]], perfect),
    ) as Mask<X>;
  }
  const flags =
    isIntegerDType(tested.dtype) && !isBigIntDType(tested.dtype) && createFlags(doubles, Math.min(lookUps, MOST_FLAGS));
  if (flags) {
    return toResult(makeMask(IS_FLAGGED, tested.shape, [[tested, numberDTypeOf(tested.dtype)]], flags)) as Mask<X>;
  }
  if (length <= MOST_IN_TABLE && !(hasBigInts && doubles.some((value) => Math.abs(value) >= 2 ** 53))) {
    return toResult(
      makeMask(IS_IN_TABLE, tested.shape, [[tested, 'float64']], createTable(doubles, lookUps)),
    ) as Mask<X>;
  }
  const data = bufferViewOf(temporaryCopy(listed, numberDTypeOf(listed.dtype))).numbers.sort();
  const sorted = { data, offset: 0, step: 1, length, isRight: false };
  return toResult(makeMask(IS_IN_SORTED, tested.shape, [[tested, numberDTypeOf(tested.dtype)]], sorted)) as Mask<X>;
}

export default isin;
