import { numbersOf } from '@ndkit/core-gather';
import { indexDTypeFor, listTrue, type Operation, runElementwise, unfilledLayout } from '@ndkit/core-kernel';
import { contiguousStrides, flatLayout } from '@ndkit/core-layout';
import { layoutOfElements, readIndexDType, readOperand, readOptions, toIndices } from '@ndkit/core-operands';
import type { IndicesDType, IndicesOptions, NDArray, NoOptions, Operand, OperandRank, Subscripts } from '@ndkit/types';

type ForEachAxis<Axes, Item> = { -readonly [Axis in keyof Axes]: Item };

// Two divisions are faster than a remainder of doubles.
const SUBSCRIPT: Operation = {
  name: 'subscript',
  apply: (position: number, stride: number, size: number) =>
    Math.floor(position / stride) - size * Math.floor(position / (stride * size)),
};

/**
 * Returns the subscripts of the elements of `x` that are not zero, in row-major order, as one array for each axis.
 * Spread them into `get` or `set`.
 *
 * @example
 * nonzero([[0, 5], [7, 0]]).map(ndarray2array); // => [[0, 1], [1, 0]]
 */
export function nonzero<X extends Operand, const O extends IndicesOptions = NoOptions>(
  x: X,
  options?: O,
): ForEachAxis<Subscripts<OperandRank<X>>, NDArray<IndicesDType<O>, 1>> {
  const dtype = readIndexDType(readOptions(options, 'dtype').dtype);
  const layout = readOperand(x, 'x');
  const { shape } = layout;
  if (shape.length === 0) throw new RangeError('Expected x to have at least one axis. Add one with expandDims.');
  const positions = flatLayout(listTrue(numbersOf(layout, 'bool') as Uint8Array));
  return contiguousStrides(shape, 'row-major').map((stride, axis) => {
    if (shape.length === 1) return toIndices(positions, dtype);
    const subscripts = unfilledLayout(indexDTypeFor(shape[axis]), positions.shape);
    const constants = [stride, shape[axis]].map((value) => [layoutOfElements([value], []), 'float64'] as const);
    runElementwise(SUBSCRIPT, [subscripts, subscripts.dtype], [[positions, positions.dtype], ...constants]);
    return toIndices(subscripts, dtype);
  }) as never;
}

export default nonzero;
