import { checkFitsBuffer, countOf, expectNdarray, layoutOf, readElement } from '@ndkit/core-layout';
import type { DType, ElementOf, NDArrayLike, NestedOf } from '@ndkit/types';

/**
 * Returns an ndarray's elements as nested plain arrays. As in stdlib, an empty or rank-0 array gives `[]`.
 *
 * @example
 * ndarray2array(array([1, 2, 3, 4], { shape: [2, 2] })); // => [[1, 2], [3, 4]]
 */
export function ndarray2array<D extends DType, R extends number>(x: NDArrayLike<D, R>): NestedOf<ElementOf<D>, R> {
  expectNdarray(x, 'x');
  const layout = layoutOf(x);
  const { data, shape, strides } = layout;
  const nest = (axis: number, start: number): unknown[] => {
    const items: unknown[] = [];
    for (let i = 0, position = start; i < shape[axis]; i++, position += strides[axis]) {
      items.push(axis + 1 < shape.length ? nest(axis + 1, position) : readElement(data, position));
    }
    return items;
  };
  const hasItems = shape.length > 0 && countOf(shape) > 0;
  if (hasItems) checkFitsBuffer(layout);
  return (hasItems ? nest(0, layout.offset) : []) as NestedOf<ElementOf<D>, R>;
}

export default ndarray2array;
