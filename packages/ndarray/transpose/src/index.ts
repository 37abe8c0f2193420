import { expect, isInteger, isListOf, resolveAxis, show, toSmallInteger } from '@ndkit/core-checks';
import { createAxes, readArray, withAxes } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import type { ArrayArgument, DType, ArgumentDType, ArgumentRank, NDArray, TypedArrayName } from '@ndkit/types';

function lastTwoSwapped(rank: number): number[] {
  if (rank < 2) throw new RangeError(`Expected an array with at least 2 axes, but got one with ${rank}.`);
  // Spreading `keys()` would give a list of objects, and V8 would then turn other lists of axes into those.
  const axes = createAxes(rank);
  for (let i = 0; i < rank; i++) axes[i] = i < rank - 2 ? i : 2 * rank - 3 - i;
  return axes;
}

function readPermutation(axes: unknown, rank: number): number[] {
  expect(isListOf(axes, isInteger), 'axes', 'an array of integers', axes);
  const permutation = createAxes(rank);
  for (let i = 0; i < axes.length; i++) permutation[i] = resolveAxis(toSmallInteger(axes[i]), rank);
  if (axes.length !== rank || permutation.some((axis, i) => permutation.indexOf(axis) < i)) {
    throw new RangeError(`Expected each of ${rank} axes once, but got ${show(axes)}.`);
  }
  return permutation;
}

/**
 * Returns a view of `x` whose axis `i` is its axis `axes[i]`. Without `axes`, the last two are swapped.
 * The view is writable if `x` is.
 *
 * @example
 * ndarray2array(transpose(array([[1, 2], [3, 4]]))); // => [[1, 3], [2, 4]]
 * transpose(zeros([480, 640, 3]), [2, 0, 1]).shape; // => [3, 480, 640]
 */
export function transpose<D extends DType = DType, R extends number = number, Name extends TypedArrayName = never>(
  x: ArrayArgument<D, R, Name>,
  axes?: ArrayLike<number>,
): NDArray<ArgumentDType<D, Name>, ArgumentRank<R, Name>> {
  const layout = readArray(x, 'x');
  const rank = layout.shape.length;
  const permutation = axes === undefined ? lastTwoSwapped(rank) : readPermutation(axes, rank);
  return wrap(withAxes(layout, permutation));
}

export default transpose;
