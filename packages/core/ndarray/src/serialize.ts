import { checkPlainLength, PLAIN_ELEMENT_BYTES } from '@ndkit/core-allocate';
import { toStorable, toText } from '@ndkit/core-checks';
import { boxedBytesOf, bufferClassOf, isComplexDType, kindOf, labelOf } from '@ndkit/core-dtypes';
import { checkFitsBuffer, contiguousStrides, countOf, type Layout, positionAt, readElement } from '@ndkit/core-layout';
import type { ComplexLike, NDArrayJSON } from '@ndkit/types';
import { LONGEST_SOURCE } from './abridging.js';

const publicStrides = (x: Layout): number[] => (x.shape.length > 0 ? contiguousStrides(x.shape, x.order) : [0]);

/** The numbers of the elements from `start` up to `end`, in the view's order. A complex element has two. */
function listNumbers(x: Layout, start: number, end: number): unknown[] {
  checkFitsBuffer(x);
  checkPlainLength(end - start, 2 * (PLAIN_ELEMENT_BYTES + boxedBytesOf(x.dtype)));
  const elements: unknown[] = [];
  for (let i = start; i < end; i++) elements.push(readElement(x.data, positionAt(x, i, x.order)));
  return isComplexDType(x.dtype) ? (elements as ComplexLike[]).flatMap(({ re, im }) => [re, im]) : elements;
}

/** stdlib's text form: the constructor call for a contiguous copy, with long data cut short. */
export function toSource(x: Layout): string {
  const count = countOf(x.shape);
  const list = (items: readonly unknown[]): string => `[ ${items.map(toText).join(', ')} ]`;
  const numbers = list(
    count > LONGEST_SOURCE
      ? [...listNumbers(x, 0, 3), '...', ...listNumbers(x, count - 3, count)]
      : listNumbers(x, 0, count),
  );
  const data = kindOf(x.dtype) === 'generic' ? numbers : `new ${bufferClassOf(x.dtype)}( ${numbers} )`;
  return `ndarray( '${labelOf(x.dtype)}', ${data}, ${x.shape.length > 0 ? list(x.shape) : '[]'}, ${list(publicStrides(x))}, 0, '${x.order}' )`;
}

/**
 * In a generic array, where text could be an element, what JSON lacks is stored as
 * `{ $number: text }` and `{ $bigint: text }`.
 */
function toStoredElement(value: unknown, isGeneric: boolean): unknown {
  const stored = toStorable(value);
  return isGeneric && stored !== value ? { [`$${typeof value}`]: stored } : stored;
}

export function toStored(x: Layout): NDArrayJSON {
  return {
    type: 'ndarray',
    dtype: x.dtype,
    flags: { READONLY: x.readonly },
    order: x.order,
    shape: x.shape.slice(),
    strides: publicStrides(x),
    data: listNumbers(x, 0, countOf(x.shape)).map((value) => toStoredElement(value, x.dtype === 'generic')),
  };
}
