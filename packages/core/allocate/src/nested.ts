import { checkRank, isCollection, show } from '@ndkit/core-checks';
import { contiguousLayout, formatShape, isAccessorArray, type Layout, readElement } from '@ndkit/core-layout';
import type { Collection } from '@ndkit/types';

const isRow = (item: unknown): item is Collection =>
  isCollection(item) && (Array.isArray(item) || ArrayBuffer.isView(item) || isAccessorArray(item));

/** A generic row-major layout of nested arrays' elements. Arrays below `maxDepth` count as elements. */
export function flatten(nested: Collection, maxDepth = Infinity): Layout {
  const shape: number[] = [];
  for (let item: unknown = nested; shape.length === 0 || (isRow(item) && shape.length < maxDepth);) {
    // This also ends an array that contains itself.
    checkRank(shape.push((item as Collection).length));
    item = (item as Collection).length > 0 ? readElement(item as Collection, 0) : undefined;
  }
  const elements: unknown[] = [];
  const visit = (row: Collection, depth: number): void => {
    for (let i = 0; i < row.length; i++) {
      const item = readElement(row, i);
      const holdsRow = depth < maxDepth && isRow(item);
      if (holdsRow ? item.length !== shape[depth] : depth < shape.length) {
        throw new RangeError(
          `The nested arrays are ragged: they begin as shape ${formatShape(shape)}, but hold ${show(item)} at depth ${depth}.`,
        );
      }
      if (holdsRow) visit(item, depth + 1);
      else elements.push(item);
    }
  };
  visit(nested, 1);
  return contiguousLayout('generic', elements, shape);
}
