import { readOptions } from '@ndkit/core-checks';
import { numbersOf, unravelPositions } from '@ndkit/core-gather';
import { listTrue } from '@ndkit/core-kernel';
import { readOperand } from '@ndkit/core-operands';
import { readIndexDType, toIndices } from '@ndkit/core-results';
import type { IndicesDType, IndicesOptions, NDArray, NoOptions, Operand, OperandRank, Subscripts } from '@ndkit/types';

type ForEachAxis<Axes, Item> = { -readonly [Axis in keyof Axes]: Item };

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
): ForEachAxis<Subscripts<OperandRank<X>>, NDArray<IndicesDType<O>, 1>>;
export function nonzero(x: unknown, options?: unknown): unknown {
  const dtype = readIndexDType(readOptions(options, 'dtype').dtype);
  const layout = readOperand(x, 'x');
  const { shape } = layout;
  if (shape.length === 0) throw new RangeError('Expected x to have at least one axis. Add one with expandDims.');
  const positions = listTrue(numbersOf(layout, 'bool') as Uint8Array);
  return unravelPositions(positions, shape).map((along) => toIndices(along, dtype));
}

export default nonzero;
