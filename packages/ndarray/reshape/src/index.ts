import { checkRank, expect, isInteger, isListOf, isSize } from '@ndkit/core-checks';
import { reshapeLayout } from '@ndkit/core-create';
import { copyAxes, countOf, formatShape, readArray } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import type { ArgumentDType, ArrayArgument, DType, NDArray, TypedArrayName } from '@ndkit/types';

function inferShape(shape: number[], count: number): number[] {
  const unknown = shape.indexOf(-1);
  const inferred = unknown < 0 ? shape : shape.with(unknown, count / countOf(shape.with(unknown, 1)));
  if (!inferred.every(isSize) || countOf(inferred) !== count || unknown !== shape.lastIndexOf(-1)) {
    throw new RangeError(`Cannot reshape ${count} elements to ${formatShape(shape)}.`);
  }
  return unknown < 0 ? shape : copyAxes(inferred);
}

/**
 * Returns the elements of `x`, counted in its order, in another shape. One size may be `-1`, and is inferred.
 * The result is a view where the strides allow, writable if `x` is, and otherwise a copy.
 *
 * @example
 * ndarray2array(reshape(array([1, 2, 3, 4, 5, 6]), [-1, 3])); // => [[1, 2, 3], [4, 5, 6]]
 */
export function reshape<
  D extends DType = DType,
  const S extends ArrayLike<number> = ArrayLike<number>,
  Name extends TypedArrayName = never,
>(x: ArrayArgument<D, number, Name>, shape: S): NDArray<ArgumentDType<D, Name>, S['length']> {
  const layout = readArray(x, 'x');
  expect(isListOf(shape, isInteger), 'shape', 'an array of integers', shape);
  checkRank(shape.length);

  return wrap(reshapeLayout(layout, inferShape(copyAxes(shape), countOf(layout.shape)), layout.order));
}

export default reshape;
