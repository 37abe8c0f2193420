import { expectChoice } from '@ndkit/core-checks';
import {
  bisect,
  bisectBy,
  indexDTypeFor,
  type Operation,
  runElementwise,
  type Sorted,
  storedAs,
  unfilledLayout,
} from '@ndkit/core-kernel';
import { kindOf } from '@ndkit/core-dtypes';
import {
  checkFitsBuffer,
  countOf,
  flatLayout,
  formatShape,
  type Layout,
  readElement,
  unwrap,
} from '@ndkit/core-layout';
import {
  createOrderKeys,
  isScalar,
  numberDTypeOf,
  readComparable,
  readIndexDType,
  readOperand,
  readOptions,
  toComparable,
  toIndices,
  toOrdered,
} from '@ndkit/core-operands';
import { storeOf } from '@ndkit/core-plan';
import type { IndicesDType, IndicesOptions, NoOptions, Operand, OperandRank, Result } from '@ndkit/types';

/** Options of `searchsorted`. */
export interface SearchsortedOptions extends IndicesOptions {
  /** Default: `'left'`. */
  side?: 'left' | 'right';
}

const SEARCH: Operation = {
  name: 'search',
  apply: (value: number, _b: never, _c: never, sorted: Sorted) => bisect(sorted, value),
};

const SEARCH_BY_READING: Operation = {
  name: 'searchByReading',
  apply: (value: number, _b: never, _c: never, sorted: Sorted & ReturnType<typeof readLazily>) =>
    bisectBy(sorted.itemAt, sorted.length, sorted.isRight, value),
};

/** One search that reads elements as it meets them costs about as much as converting this many. */
const CONVERTED_PER_SEARCH = 100;

type KeyOf = ReturnType<typeof createOrderKeys>;

/** Whether a list can be searched where it is, or has no order at all. */
const isSearchable = (list: Layout): boolean =>
  kindOf(list.dtype) === 'c' || (kindOf(list.dtype) !== 'g' && storeOf(list).dtype === numberDTypeOf(list.dtype));

function readWhole(list: Layout, keyOf: KeyOf): object {
  const keys = toOrdered(toComparable(list), 'sorted', keyOf);
  const line = storedAs(keys, numberDTypeOf(keys.dtype));
  return { cells: storeOf(line).numbers, offset: line.offset, step: line.strides[0] };
}

function readLazily(list: Layout, keyOf: KeyOf): { itemAt(index: number): number } {
  checkFitsBuffer(list);
  return {
    itemAt(index) {
      const item = readElement(list.data, list.offset + index * list.strides[0]);
      return keyOf(typeof item === 'boolean' ? Number(item) : item, 'sorted') as number;
    },
  };
}

/**
 * Returns where each of `values` would go in the ascending vector `sorted`: before its equals, or with `side: 'right'` after
 * them. Values are compared exactly, and NaN is the greatest. As in NumPy, the order of `sorted` is not checked.
 *
 * @example
 * searchsorted([10, 20, 30], 20); // => 1
 * ndarray2array(searchsorted([10, 20, 30], [20, 99], { side: 'right' })); // => [2, 3]
 */
export function searchsorted<V extends Operand, const O extends SearchsortedOptions = NoOptions>(
  sorted: Operand,
  values: V,
  options?: O,
): Result<IndicesDType<O>, OperandRank<V>> {
  const { side = 'left', dtype } = readOptions(options, 'side', 'dtype');
  expectChoice(side, 'side', ['left', 'right']);
  const indexDType = readIndexDType(dtype);
  const keyOf = createOrderKeys();
  // A plain list is not read through, for the search may look at little of it.
  const list =
    Array.isArray(sorted) && isScalar(sorted[0]) ? flatLayout(unwrap(sorted)) : readOperand(sorted, 'sorted');
  if (list.shape.length !== 1) {
    throw new RangeError(`Expected sorted to have one axis, but got shape ${formatShape(list.shape)}.`);
  }
  const given = readComparable(values, 'values');
  const [length] = list.shape;
  const isFew = countOf(given.shape) * CONVERTED_PER_SEARCH < length;
  const [operation, context] =
    isFew && !isSearchable(list) ? [SEARCH_BY_READING, readLazily(list, keyOf)] : [SEARCH, readWhole(list, keyOf)];
  const sought = toOrdered(given, 'values', keyOf);
  const found = unfilledLayout(indexDTypeFor(length), sought.shape);
  runElementwise(operation, [found, found.dtype], [[sought, numberDTypeOf(sought.dtype)]], {
    ...context,
    length,
    isRight: side === 'right',
  });
  return toIndices(found, indexDType);
}

export default searchsorted;
