import { checkRank, expect, isCollection } from '@ndkit/core-checks';
import { copyLayout } from '@ndkit/core-create';
import { checkFits, fits } from '@ndkit/core-dtypes';
import { kindOfIndex } from '@ndkit/core-gather';
import { layoutOfAny } from '@ndkit/core-indexing';
import { flatLayout, formatShape, isNdarray, type Layout, listElements, viewOf } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import type { IndexArrayLike, IndexDType, NDArray } from '@ndkit/types';

/** One index array for each list, each with as many axes as there are lists. */
export type Mesh<Lists extends readonly unknown[]> = {
  -readonly [Axis in keyof Lists]: NDArray<Exclude<IndexDType, 'bool' | 'generic'>, Lists['length']>;
};

function toIntegers(list: unknown): Layout {
  expect(isNdarray(list) || isCollection(list), 'each list', 'an array of integers or booleans', list);
  const layout = layoutOfAny(list);
  if (layout.shape.length !== 1) {
    throw new RangeError(`Expected each list to have one axis, but got shape ${formatShape(layout.shape)}.`);
  }
  const isMask = kindOfIndex(layout) === 'booleans';
  if (!isMask && layout.dtype !== 'generic') return layout;
  const items = listElements(layout, 'row-major');
  const entries = isMask ? items.flatMap((isTrue, index) => (isTrue ? index : [])) : items;
  for (const entry of entries) checkFits(entry, 'int64');
  return copyLayout(
    flatLayout(entries),
    entries.every((entry) => fits(entry, 'int32')) ? 'int32' : 'int64',
    'row-major',
  );
}

/**
 * Returns the terms that select every combination of the lists' entries, such as rows by columns, as NumPy's `ix_` does.
 * Spread them into `get` or `set`. A list of booleans stands for the positions that are true.
 *
 * @example
 * const x = array([[1, 2, 3], [4, 5, 6], [7, 8, 9]]);
 * ndarray2array(get(x, ...ix([0, 2], [true, false, true]))); // => [[1, 3], [7, 9]]
 */
export function ix<const Lists extends readonly IndexArrayLike[]>(...lists: Lists): Mesh<Lists> {
  checkRank(lists.length);
  return lists.map(toIntegers).map((list, axis) => {
    const shape = lists.map(() => 1).with(axis, list.shape[0]);
    const strides = lists.map(() => 0).with(axis, list.strides[0]);
    return wrap(viewOf(list, shape, strides, list.offset, true));
  }) as Mesh<Lists>;
}

export default ix;
