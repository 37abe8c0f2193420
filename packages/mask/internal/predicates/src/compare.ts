import { partsOf } from '@ndkit/core-arithmetic';
import { isObject } from '@ndkit/core-checks';
import { isBigIntDType, isComplexDType, isRealDType, promote } from '@ndkit/core-dtypes';
import {
  EQUAL_LOOPS,
  LESS_EQUAL_LOOPS,
  LESS_LOOPS,
  lessInLanes,
  NOT_EQUAL_LOOPS,
  truthsOfWord,
} from '@ndkit/core-kernel';
import type { Layout } from '@ndkit/core-layout';
import { broadcastShape, isScalar } from '@ndkit/core-operands';
import { asComparedWith, createOrderKeys, numberDTypeOf, readComparable, toOrdered } from '@ndkit/core-ordering';
import { toResult } from '@ndkit/core-results';
import type { DType } from '@ndkit/types';
import { applyLogical, makeMask } from './logic.js';

/** Turns each byte of a word from true to false, or back. */
const ALL_TRUE = 0x01010101;

const COMPARISONS = {
  equal: {
    loops: EQUAL_LOOPS,
    apply: (a: number, b: number) => +(a === b),
    onWords: () => (a: number, b: number) => truthsOfWord(a ^ b) ^ ALL_TRUE,
  },
  notEqual: {
    loops: NOT_EQUAL_LOOPS,
    apply: (a: number, b: number) => +(a !== b),
    onWords: () => (a: number, b: number) => truthsOfWord(a ^ b),
  },
  less: { loops: LESS_LOOPS, apply: (a: number, b: number) => +(a < b), onWords: lessInLanes },
  lessEqual: {
    loops: LESS_EQUAL_LOOPS,
    apply: (a: number, b: number) => +(a <= b),
    onWords(dtype: DType) {
      const less = lessInLanes(dtype);
      return (a: number, b: number) => less(b, a) ^ ALL_TRUE;
    },
  },
};

export type Comparison = keyof typeof COMPARISONS;

const isOrdering = (name: Comparison): boolean => name === 'less' || name === 'lessEqual';

/** For 64-bit integers of one dtype. Apart from the above, which would slow down for good once they had met a bigint. */
const compareBigInts = (a: bigint, b: bigint, _: unknown, name: Comparison): number =>
  +(name === 'equal' ? a === b : name === 'notEqual' ? a !== b : name === 'less' ? a < b : a <= b);

/** For any other values. */
function compareValues(a: number, b: number, _: unknown, name: Comparison): number {
  if (isOrdering(name)) return +(name === 'less' ? a < b : a <= b);
  const isEqual =
    typeof a === 'string' || typeof b === 'string' || isObject(a) || isObject(b)
      ? a === b
      : a === b || (a != null && b != null && a <= b && a >= b);
  return +(isEqual === (name === 'equal'));
}

/** Compares by exact value. */
export function compareLayouts(
  name: Comparison,
  x: Layout,
  y: Layout,
  shape = broadcastShape([x, y], ['x', 'y']),
): Layout {
  if (isComplexDType(x.dtype) || isComplexDType(y.dtype)) {
    const [left, right] = [x, y].map(partsOf);
    const [re, im] = left.map((part, i) => compareLayouts(name, part, right[i], shape));
    return applyLogical(name === 'equal' ? 'logicalAnd' : 'logicalOr', re, im);
  }
  let left = numberDTypeOf(x.dtype);
  let right = numberDTypeOf(y.dtype);
  if (left !== right) {
    const common = promote([left, right]);
    // No float holds every 64-bit integer.
    if (!(isBigIntDType(left) || isBigIntDType(right)) || isBigIntDType(common)) left = right = common;
  }
  const apply = left !== right || left === 'generic' ? compareValues : isBigIntDType(left) && compareBigInts;
  const operation = apply ? { ...COMPARISONS[name], apply } : COMPARISONS[name];
  return makeMask(
    operation,
    shape,
    [
      [x, left],
      [y, right],
    ],
    name,
  );
}

/** What the comparisons do with their arguments. `greater` is `less` with them swapped. */
export function compare(name: Comparison, left: unknown, right: unknown, isSwapped = false): unknown {
  let x = readComparable(left, 'x');
  let y = readComparable(right, 'y');
  if (isScalar(left) !== isScalar(right)) {
    if (isScalar(left)) x = asComparedWith(left, x, y.dtype);
    else y = asComparedWith(right, y, x.dtype);
  }
  if (isOrdering(name) && !(isRealDType(x.dtype) && isRealDType(y.dtype))) {
    const keyOf = createOrderKeys();
    [x, y] = [toOrdered(x, 'x', keyOf), toOrdered(y, 'y', keyOf)];
  }
  const shape = broadcastShape([x, y], ['x', 'y']);
  return toResult(isSwapped ? compareLayouts(name, y, x, shape) : compareLayouts(name, x, y, shape));
}
