import { checkRank } from '@ndkit/core-checks';
import { isSafeCast, castScalar, checkFits, isBigIntDType, kindOf, promote } from '@ndkit/core-dtypes';
import { transfer } from '@ndkit/core-kernel';
import { countOf, descend, isNdarray, Layout, layoutOf, viewOf, walkNested, writeElement } from '@ndkit/core-layout';
import type { Collection, DType } from '@ndkit/types';
import { allocate } from './arrays.js';

/** Throws unless a value may be an element of `dtype`. */
export type CheckValue = (value: unknown, dtype: DType) => void;

/** The dtype that holds every ndarray inside nested arrays. Anything else in them counts as `float64`. */
export function stackedDType(item: unknown, depth = 0): DType {
  checkRank(depth);
  if (isNdarray(item)) return layoutOf(item).dtype;
  if (!Array.isArray(item) || item.length === 0) return 'float64';
  return promote(item.map((inner) => stackedDType(inner, depth + 1)));
}

/** Writes a row of numbers to a typed array. Returns false at one that is not a number, or that an integer would change. */
function writeRow(row: readonly unknown[], numbers: Float64Array, start: number, mayRound: boolean): boolean {
  for (let i = 0; i < row.length; i++) {
    const item = row[i];
    if (typeof item !== 'number') return false;
    numbers[start + i] = item;
    if (!mayRound && numbers[start + i] !== item) return false;
  }
  return true;
}

/** Writes nested arrays straight into a new row-major array. Arrays below `maxDepth` count as elements. */
export function packNested(
  nested: Collection,
  dtype: DType,
  check: CheckValue = checkFits,
  maxDepth = Infinity,
): Layout {
  const [shape] = descend(nested, maxDepth);
  const result = allocate(dtype, shape, 'row-major', true);
  const { data, strides } = result;
  const takesRows = ArrayBuffer.isView(data) && !isBigIntDType(dtype);
  let end = 0;

  const place = (value: unknown): void => {
    check(value, dtype);
    writeElement(data, end++, castScalar(value, dtype));
  };
  const takeWhole = (part: readonly unknown[] | Layout): boolean => {
    if (part instanceof Layout) {
      if (!isSafeCast(part.dtype, dtype)) return false;
      transfer(viewOf(result, part.shape, strides.slice(shape.length - part.shape.length), end), part);
      end += countOf(part.shape);
    } else {
      if (!takesRows || !writeRow(part, data as Float64Array, end, kindOf(dtype) === 'float')) return false;
      end += part.length;
    }
    return true;
  };
  walkNested(nested, shape, place, takeWhole, maxDepth);
  return result;
}
