import { checkRank, isCollection, isObject, show } from '@ndkit/core-checks';
import type { Collection } from '@ndkit/types';
import { isAccessorArray, listElements, readElement } from './elements.js';
import { formatShape, haveSameShape } from './geometry.js';
import { isNdarray, type Layout, layoutOf } from './layout.js';

const isRow = (item: unknown): item is Collection =>
  Array.isArray(item) || (isCollection(item) && (ArrayBuffer.isView(item) || isAccessorArray(item)));

/** The shape that nested arrays begin as, and the first thing inside them: an element or an ndarray. */
export function descend(nested: Collection, maxDepth: number): [shape: number[], first: unknown] {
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

/**
 * Calls `place` with each element of nested arrays, in row-major order, or throws if they are not all of `shape`.
 * `takeWhole` is offered each innermost row and each ndarray first, and returns whether it took it.
 */
export function walkNested(
  nested: Collection,
  shape: readonly number[],
  place: (value: unknown) => void,
  takeWhole?: (part: readonly unknown[] | Layout) => boolean,
  maxDepth = Infinity,
): void {
  const visit = (item: unknown, depth: number): void => {
    const isOpened = depth < maxDepth && isObject(item);
    const inner = isOpened && !Array.isArray(item) && isNdarray(item) && layoutOf(item);
    const row = isOpened && isRow(item) && item;
    const size = shape[depth];
    if (inner ? !haveSameShape(inner.shape, shape.slice(depth)) : row ? row.length !== size : depth < shape.length) {
      const found = inner ? `an ndarray of shape ${formatShape(inner.shape)}` : show(item);
      throw new RangeError(
        `The nested arrays are ragged: they begin as shape ${formatShape(shape)}, but hold ${found} at depth ${depth}.`,
      );
    }
    if (inner) {
      if (!takeWhole?.(inner)) listElements(inner, 'row-major').forEach(place);
    } else if (!row) place(item);
    else if (!(depth === shape.length - 1 && Array.isArray(row) && takeWhole?.(row))) {
      for (let i = 0; i < size; i++) visit(readElement(row, i), depth + 1);
    }
  };
  visit(isRow(nested) ? nested : Array.from(nested as ArrayLike<unknown>), 0);
}
