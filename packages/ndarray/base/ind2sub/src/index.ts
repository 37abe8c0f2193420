import { applyMode, checkExact, toSmallInteger } from '@ndkit/core-checks';
import { countOf, createAxes, nthFastestAxis } from '@ndkit/core-layout';
import type { IndexMode, Order } from '@ndkit/types';

type Subscripts = Record<number, number>;

function assign<Out extends Subscripts>(
  shape: ArrayLike<number>,
  strides: ArrayLike<number>,
  offset: number,
  order: Order,
  index: number,
  mode: IndexMode,
  out: Out,
): Out {
  const subscripts: Subscripts = out;
  const rank = shape.length;
  let rest = checkExact(applyMode(index, countOf(shape), mode));
  for (let nth = 0; nth < rank; nth++) {
    if (offset === 0) {
      const axis = nthFastestAxis(nth, rank, order);
      const subscript = rest % shape[axis];
      subscripts[axis] = toSmallInteger(subscript);
      rest = (rest - subscript) / shape[axis];
    } else {
      const axis = nthFastestAxis(rank - 1 - nth, rank, order);
      const distance = Math.abs(strides[axis]);
      const steps = distance === 0 ? 0 : (rest - (rest % distance)) / distance;
      subscripts[axis] = toSmallInteger(strides[axis] < 0 ? shape[axis] - 1 - steps : steps);
      rest -= steps * distance;
    }
  }
  return out;
}

/**
 * Converts a linear index to subscripts. As in stdlib, with an offset of 0 the index counts the view's elements, and
 * with any other it counts the buffer's. `ind2sub.assign` takes an output array last.
 *
 * @example
 * ind2sub([2, 2], [-2, 1], 2, 'row-major', 0, 'throw'); // => [1, 0]
 */
export function ind2sub(
  shape: ArrayLike<number>,
  strides: ArrayLike<number>,
  offset: number,
  order: Order,
  index: number,
  mode: IndexMode,
): number[] {
  return assign(shape, strides, offset, order, index, mode, createAxes(shape.length));
}

ind2sub.assign = assign;

export default ind2sub;
