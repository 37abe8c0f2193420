import { checkHeap, createUnfilledArray, LONGEST_AT_ONCE } from '@ndkit/core-allocate';
import { boxedBytesOf } from '@ndkit/core-dtypes';
import { checkFitsBuffer, countOf, isAccessorArray, type Layout, readArray } from '@ndkit/core-layout';
import type {
  ArgumentDType,
  ArgumentRank,
  ArrayArgument,
  DType,
  ElementOf,
  NestedOf,
  TypedArrayName,
} from '@ndkit/types';

/** What V8 takes for an element's place in an array, and for each array. */
const SLOT_BYTES = 8;
const ARRAY_BYTES = 56;

function checkFitsHeap({ dtype, shape }: Layout): void {
  const count = countOf(shape);
  const bytes = count * (SLOT_BYTES + boxedBytesOf(dtype)) + countOf(shape.slice(0, -1)) * ARRAY_BYTES;
  checkHeap(bytes, `plain arrays of ${count} elements`, 'Convert a slice, or use x.data.');
}

// V8 gives an array the kind of those made at the same place, and a loop that has filled every kind is slow.
// So rows are made apart from the outer arrays, which would box their doubles, and rows of typed numbers apart from other rows.

function listNumbers(data: Layout['data'], start: number, step: number, length: number): unknown[] {
  const row = new Array<unknown>(length);
  for (let i = 0; i < length; i++) row[i] = (data as ArrayLike<unknown>)[start + i * step];
  return row;
}

function listRow(data: Layout['data'], start: number, step: number, length: number): unknown[] {
  const row = length <= LONGEST_AT_ONCE ? new Array<unknown>(length) : createUnfilledArray(length, SLOT_BYTES);
  if (isAccessorArray(data)) for (let i = 0; i < length; i++) row[i] = data.get(start + i * step);
  else for (let i = 0; i < length; i++) row[i] = (data as ArrayLike<unknown>)[start + i * step];
  return row;
}

/**
 * Returns an ndarray's elements as nested plain arrays. As in stdlib, an empty or rank-0 array gives `[]`.
 *
 * @example
 * ndarray2array(array([1, 2, 3, 4], { shape: [2, 2] })); // => [[1, 2], [3, 4]]
 */
export function ndarray2array<D extends DType = DType, R extends number = number, Name extends TypedArrayName = never>(
  x: ArrayArgument<D, R, Name>,
): NestedOf<ElementOf<ArgumentDType<D, Name>>, ArgumentRank<R, Name>>;
export function ndarray2array(x: unknown): unknown {
  const layout = readArray(x, 'x');
  const { data, shape, strides } = layout;
  const last = shape.length - 1;
  const isTyped = ArrayBuffer.isView(data) && !isAccessorArray(data);
  const list = isTyped && boxedBytesOf(layout.dtype) === 0 && shape[last] <= LONGEST_AT_ONCE ? listNumbers : listRow;
  const nest = (axis: number, start: number): unknown[] => {
    if (axis === last) return list(data, start, strides[last], shape[last]);
    const items = createUnfilledArray(shape[axis], SLOT_BYTES);
    for (let i = 0; i < shape[axis]; i++) items[i] = nest(axis + 1, start + i * strides[axis]);
    return items;
  };
  if (shape.length === 0 || countOf(shape) === 0) return [];
  checkFitsBuffer(layout);
  checkFitsHeap(layout);
  return nest(0, layout.offset);
}

export default ndarray2array;
