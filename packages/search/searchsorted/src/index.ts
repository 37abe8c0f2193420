import { expectChoice } from '@ndkit/core-checks';
import {
  bisect,
  indexDTypeFor,
  type Operation,
  runElementwise,
  type Sorted,
  storedAs,
  unfilledLayout,
} from '@ndkit/core-kernel';
import { formatShape } from '@ndkit/core-layout';
import {
  expectOrdered,
  numberDTypeOf,
  readComparables,
  readIndexDType,
  readOptions,
  toIndices,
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

/**
 * Returns where each of `values` would go in the ascending vector `sorted`: before its equals, or with `side: 'right'` after
 * them. NaN is the greatest. As in NumPy, the order of `sorted` is not checked.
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
  const [list, sought] = readComparables([sorted, values], ['sorted', 'values']);
  expectOrdered({ sorted: list, values: sought });
  if (list.shape.length !== 1) {
    throw new RangeError(`Expected sorted to have one axis, but got shape ${formatShape(list.shape)}.`);
  }
  const line = storedAs(list, numberDTypeOf(list.dtype));
  const [length] = line.shape;
  const context = {
    cells: storeOf(line).numbers,
    offset: line.offset,
    step: line.strides[0],
    length,
    isRight: side === 'right',
  };
  const found = unfilledLayout(indexDTypeFor(length), sought.shape);
  runElementwise(SEARCH, [found, found.dtype], [[sought, numberDTypeOf(sought.dtype)]], context);
  return toIndices(found, indexDType);
}

export default searchsorted;
