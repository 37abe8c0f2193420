import { checkRank, isCollection, isInteger, isObject, show } from '@ndkit/core-checks';
import { canCast, castScalar, checkFits, fits, isBigIntDType, kindOf, promote } from '@ndkit/core-dtypes';
import { transfer } from '@ndkit/core-kernel';
import {
  countOf,
  formatShape,
  haveSameShape,
  isAccessorArray,
  isNdarray,
  type Layout,
  layoutOf,
  listElements,
  readElement,
  viewOf,
  writeElement,
} from '@ndkit/core-layout';
import type { Collection, DType } from '@ndkit/types';
import { allocate } from './buffers.js';

/** Throws unless a value may be an element of `dtype`. */
export type CheckValue = (value: unknown, dtype: DType) => void;

const isRow = (item: unknown): item is Collection =>
  Array.isArray(item) || (isCollection(item) && (ArrayBuffer.isView(item) || isAccessorArray(item)));

/** The shape that nested arrays begin as, and the first thing inside them: an element or an ndarray. */
function descend(nested: Collection, maxDepth: number): [shape: number[], first: unknown] {
  const shape: number[] = [];
  let item: unknown = nested;
  while (shape.length === 0 || (shape.length < maxDepth && isRow(item) && !isNdarray(item))) {
    // This also ends an array that contains itself.
    checkRank(shape.push((item as Collection).length));
    item = (item as Collection).length > 0 ? readElement(item as Collection, 0) : undefined;
  }
  if (shape.length < maxDepth && isNdarray(item)) shape.push(...item.shape);
  return [shape, item];
}

/** The first element or ndarray inside nested arrays. */
export const firstInside = (nested: Collection): unknown => descend(nested, Infinity)[1];

/** The dtype that holds every ndarray inside nested arrays. Anything else in them counts as `float64`. */
export function stackedDType(item: unknown, depth = 0): DType {
  checkRank(depth);
  if (isNdarray(item)) return layoutOf(item).dtype;
  if (!Array.isArray(item) || item.length === 0) return 'float64';
  return item.map((inner) => stackedDType(inner, depth + 1)).reduce(promote);
}

/** Whether a row holds only numbers that fit a dtype of the given kind, so that a typed array can take it whole. */
function fitsWhole(row: readonly unknown[], dtype: DType): boolean {
  const isFloat = kindOf(dtype) === 'f';
  let least = 0;
  let most = 0;
  for (let i = 0; i < row.length; i++) {
    const item = row[i];
    if (typeof item !== 'number') return false;
    if (isFloat) continue;
    if (!isInteger(item)) return false;
    if (item < least) least = item;
    if (item > most) most = item;
  }
  return isFloat || (fits(least, dtype) && fits(most, dtype));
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
  const expectShapeAt = (depth: number, isRight: boolean, item: unknown): void => {
    if (isRight) return;
    const found = isNdarray(item) ? `an ndarray of shape ${formatShape(item.shape)}` : show(item);
    throw new RangeError(
      `The nested arrays are ragged: they begin as shape ${formatShape(shape)}, but hold ${found} at depth ${depth}.`,
    );
  };
  const visit = (item: unknown, depth: number): void => {
    const isOpened = depth < maxDepth && isObject(item);
    if (isOpened && !Array.isArray(item) && isNdarray(item)) {
      const inner = layoutOf(item);
      expectShapeAt(depth, haveSameShape(inner.shape, shape.slice(depth)), item);
      if (!canCast(inner.dtype, dtype, 'safe')) return listElements(inner, 'row-major').forEach(place);
      transfer(viewOf(result, inner.shape, strides.slice(depth), end), inner);
      end += countOf(inner.shape);
    } else if (isOpened && isRow(item)) {
      const size = shape[depth];
      expectShapeAt(depth, item.length === size, item);
      if (takesRows && depth === shape.length - 1 && Array.isArray(item) && fitsWhole(item, dtype)) {
        (data as unknown as Float64Array).set(item, end);
        end += size;
      } else for (let i = 0; i < size; i++) visit(readElement(item, i), depth + 1);
    } else {
      expectShapeAt(depth, depth === shape.length, item);
      place(item);
    }
  };
  visit(isRow(nested) ? nested : Array.from(nested as ArrayLike<unknown>), 0);
  return result;
}
