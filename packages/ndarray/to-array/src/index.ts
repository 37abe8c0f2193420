import { checkPlainLength, nodeModule } from '@ndkit/core-checks';
import { isBigIntDType, kindOf } from '@ndkit/core-dtypes';
import { checkFitsBuffer, countOf, type Layout, readArray, readElement } from '@ndkit/core-layout';
import type {
  ArrayArgument,
  DType,
  ArgumentDType,
  ArgumentRank,
  ElementOf,
  NestedOf,
  TypedArrayName,
} from '@ndkit/types';

const LONGEST_AT_ONCE = 2 ** 25;

/** Smaller results are not worth asking about. */
const LEAST_MEASURED = 2 ** 20;

/** Running out of heap ends the process, so a result that clearly cannot fit is refused first. */
function checkRoom({ dtype, shape }: Layout): void {
  const count = countOf(shape);
  if (count < LEAST_MEASURED) return;
  shape.forEach(checkPlainLength);
  const bytesEach = kindOf(dtype) === 'c' ? 48 : isBigIntDType(dtype) ? 32 : 8;
  const bytes = count * bytesEach + countOf(shape.slice(0, -1)) * 56;
  const v8 = nodeModule<{ getHeapStatistics(): { total_available_size: number } }>('v8');
  if (bytes > 0.9 * (v8?.getHeapStatistics().total_available_size ?? 2 ** 32)) {
    throw new RangeError(`Too many elements for plain arrays: ${count}. Convert a slice, or use x.data.`);
  }
}

/**
 * Returns an ndarray's elements as nested plain arrays. As in stdlib, an empty or rank-0 array gives `[]`.
 *
 * @example
 * ndarray2array(array([1, 2, 3, 4], { shape: [2, 2] })); // => [[1, 2], [3, 4]]
 */
export function ndarray2array<D extends DType = DType, R extends number = number, Name extends TypedArrayName = never>(
  x: ArrayArgument<D, R, Name>,
): NestedOf<ElementOf<ArgumentDType<D, Name>>, ArgumentRank<R, Name>> {
  const layout = readArray(x, 'x');
  const { data, shape, strides } = layout;
  const nest = (axis: number, start: number): unknown[] => {
    // A grown array has up to half as much room again, but one that is made too long at once is a slow dictionary.
    const items: unknown[] = shape[axis] <= LONGEST_AT_ONCE ? new Array(shape[axis]) : [];
    for (let i = 0, position = start; i < shape[axis]; i++, position += strides[axis]) {
      items[i] = axis + 1 < shape.length ? nest(axis + 1, position) : readElement(data, position);
    }
    return items;
  };
  if (shape.length === 0 || countOf(shape) === 0) return [] as never;
  checkFitsBuffer(layout);
  checkRoom(layout);
  return nest(0, layout.offset) as NestedOf<ElementOf<ArgumentDType<D, Name>>, ArgumentRank<R, Name>>;
}

export default ndarray2array;
