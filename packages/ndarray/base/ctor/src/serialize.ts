import { labelOf } from '@ndkit/ndarray-base-dtype-rules';
import { factsOf } from '@ndkit/ndarray-base-dtype-rules';
import {
  type Layout,
  contiguousStrides,
  countOf,
  listElements,
  positionAt,
  readElement,
} from '@ndkit/ndarray-base-layout';
import type { ComplexLike, NDArrayJSON } from '@ndkit/types';

const LONGEST_SOURCE = 100;

function publicStrides({ shape, order }: Layout): number[] {
  return shape.length > 0 ? contiguousStrides(shape, order) : [0];
}

/** Complex numbers are written as their two parts. */
function splitParts(x: Layout, elements: unknown[]): unknown[] {
  return factsOf(x.dtype)[0] === 'c' ? (elements as ComplexLike[]).flatMap(({ re, im }) => [re, im]) : elements;
}

/** stdlib's text form: the constructor call for a contiguous copy, with long data cut short. */
export function toSource(x: Layout): string {
  const count = countOf(x.shape);
  const at = (index: number): unknown => readElement(x.data, positionAt(x, index, x.order));
  const elements =
    count > LONGEST_SOURCE
      ? [...splitParts(x, [0, 1, 2].map(at)), '...', ...splitParts(x, [count - 3, count - 2, count - 1].map(at))]
      : splitParts(x, listElements(x, x.order));
  const list = (items: readonly unknown[]): string => `[ ${items.map(String).join(', ')} ]`;
  const [kind, , className] = factsOf(x.dtype);
  const data = kind === 'O' ? list(elements) : `new ${className}( ${list(elements)} )`;
  const shape = x.shape.length > 0 ? list(x.shape) : '[]';
  return `ndarray( '${labelOf(x.dtype)}', ${data}, ${shape}, ${list(publicStrides(x))}, 0, '${x.order}' )`;
}

/**
 * JSON has no bigints, NaN, infinities or -0, so those are stored as text. In a generic array, where text could be
 * an element, they are stored as `{ $number: text }` and `{ $bigint: text }`.
 */
function toStoredElement(value: unknown, isGeneric: boolean): unknown {
  const isNegativeZero = Object.is(value, -0);
  if (typeof value !== 'bigint' && (typeof value !== 'number' || (Number.isFinite(value) && !isNegativeZero)))
    return value;
  const text = isNegativeZero ? '-0' : String(value);
  return isGeneric ? { [`$${typeof value}`]: text } : text;
}

export function toStored(x: Layout): NDArrayJSON {
  return {
    type: 'ndarray',
    dtype: x.dtype,
    flags: { READONLY: x.readonly },
    order: x.order,
    shape: x.shape.slice(),
    strides: publicStrides(x),
    data: splitParts(x, listElements(x, x.order)).map((value) => toStoredElement(value, x.dtype === 'generic')),
  };
}
