import { checkHeap, createUnfilledArray } from '@ndkit/core-allocate';
import { boxedBytesOf } from '@ndkit/core-dtypes';
import { checkFitsBuffer, countOf, type Layout, readArray, readElement } from '@ndkit/core-layout';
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
  const nest = (axis: number, start: number): unknown[] => {
    const items = createUnfilledArray(shape[axis], SLOT_BYTES);
    for (let i = 0, position = start; i < shape[axis]; i++, position += strides[axis]) {
      items[i] = axis + 1 < shape.length ? nest(axis + 1, position) : readElement(data, position);
    }
    return items;
  };
  if (shape.length === 0 || countOf(shape) === 0) return [];
  checkFitsBuffer(layout);
  checkFitsHeap(layout);
  return nest(0, layout.offset);
}

export default ndarray2array;
