import { allocateIndices, bufferViewOf, indexDTypeFor } from '@ndkit/core-buffers';
import { expectChoice, readOptions } from '@ndkit/core-checks';
import { isBigIntDType, isRealDType, kindOf } from '@ndkit/core-dtypes';
import {
  asType,
  bisect,
  bisectBy,
  bisectCells,
  type Celled,
  divideIntoCells,
  SEARCH_DOUBLES_LOOPS,
  temporaryCopy,
  type Operation,
  runElementwise,
  SEARCH_BY_READING_LOOPS,
  SEARCH_LOOPS,
  type Sorted,
} from '@ndkit/core-kernel';
import {
  checkFitsBuffer,
  countOf,
  flatLayout,
  formatShape,
  type Layout,
  readElement,
  unwrap,
} from '@ndkit/core-layout';
import { isScalar, readOperand } from '@ndkit/core-operands';
import { createOrderKeys, numberDTypeOf, readComparable, toComparable, toOrdered } from '@ndkit/core-ordering';
import { readIndexDType, toIndices } from '@ndkit/core-results';
import type { IndicesDType, IndicesOptions, NoOptions, Operand, OperandRank, Result } from '@ndkit/types';
import { CELLS_PER_ELEMENT, CONVERTED_PER_SEARCH, LEAST_AS_DOUBLES, MOST_CELLS } from './thresholds.js';

/** Options of `searchsorted`. */
export interface SearchsortedOptions extends IndicesOptions {
  /** Default: `'left'`. */
  side?: 'left' | 'right';
}

const SEARCH: Operation = {
  loops: SEARCH_LOOPS,
  apply: (value: number, _b: never, _c: never, sorted: Sorted) => bisect(sorted, value),
};

const SEARCH_DOUBLES: Operation = {
  loops: SEARCH_DOUBLES_LOOPS,
  apply: (value: number, _b: never, _c: never, celled: Celled) => bisectCells(celled, value),
};

const SEARCH_BY_READING: Operation = {
  loops: SEARCH_BY_READING_LOOPS,
  apply: (value: number, _b: never, _c: never, sorted: Sorted & ReturnType<typeof readLazily>) =>
    bisectBy(sorted.itemAt, sorted.length, sorted.isRight, value),
};

type KeyOf = ReturnType<typeof createOrderKeys>;

/** Whether a list can be searched where it is, or has no order at all. */
const isSearchable = (list: Layout): boolean =>
  kindOf(list.dtype) === 'complex' ||
  (kindOf(list.dtype) !== 'generic' && bufferViewOf(list).dtype === numberDTypeOf(list.dtype));

function readWhole(list: Layout, keyOf: KeyOf, isRight: boolean): Sorted {
  const keys = toOrdered(toComparable(list), 'sorted', keyOf);
  const vector = asType(keys, numberDTypeOf(keys.dtype));
  const data = bufferViewOf(vector).numbers as Float64Array;
  return { data, offset: vector.offset, step: vector.strides[0], length: list.shape[0], isRight };
}

const fitsDoubles = ({ dtype }: Layout): boolean => isRealDType(dtype) && !isBigIntDType(dtype);

/** How to search a list for some values, and what that needs to know of the list. */
function chooseSearch(list: Layout, values: Layout, keyOf: KeyOf, isRight: boolean): [Operation, object] {
  const [length] = list.shape;
  if (countOf(values.shape) * CONVERTED_PER_SEARCH < length) {
    return isSearchable(list)
      ? [SEARCH, readWhole(list, keyOf, isRight)]
      : [SEARCH_BY_READING, { ...readLazily(list, keyOf), length, isRight }];
  }
  const keys = toComparable(list);
  const isMany = countOf(values.shape) >= LEAST_AS_DOUBLES && length > 0 && length < 2 ** 30;
  if (!isMany || !fitsDoubles(keys) || !fitsDoubles(values)) return [SEARCH, readWhole(keys, keyOf, isRight)];
  const searches = countOf(values.shape);
  const cells = 2 * searches < length ? 1 : Math.min(CELLS_PER_ELEMENT * length, searches, MOST_CELLS);
  return [SEARCH_DOUBLES, divideIntoCells(temporaryCopy(keys, 'float64').data as Float64Array, isRight, cells)];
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
): Result<IndicesDType<O>, OperandRank<V>>;
export function searchsorted(sorted: Operand, values: unknown, options?: unknown): unknown {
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
  const [operation, context] = chooseSearch(list, given, keyOf, side === 'right');
  const sought = toOrdered(given, 'values', keyOf);
  const found = allocateIndices(indexDTypeFor(length), sought.shape);
  runElementwise(operation, [found, found.dtype], [[sought, numberDTypeOf(sought.dtype)]], context);
  return toIndices(found, indexDType);
}

export default searchsorted;
