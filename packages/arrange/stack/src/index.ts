import {
  expectSameShapes,
  join,
  joinStacked,
  readParts,
  readStacked,
  withFirstAxisAt,
} from '@ndkit/arrange-internal-parts';
import { readAxis } from '@ndkit/core-axes';
import { readOptions } from '@ndkit/core-checks';
import { otherAxes, withAxes } from '@ndkit/core-layout';
import type {
  ArrayArgument,
  CommonDType,
  NDArray,
  Operand,
  OperandDType,
  OperandRank,
  OutOptions,
  RankSum,
} from '@ndkit/types';

/** Options of `stack`. */
export interface StackOptions {
  /** Where the new axis goes. Default: 0. */
  axis?: number;
}

/**
 * Joins arrays of one shape along a new axis. Their dtypes promote as in NumPy. One ndarray in place of the list stands for
 * the arrays along its first axis.
 *
 * @example
 * ndarray2array(stack([[1, 2], [3, 4]], { axis: -1 })); // => [[1, 3], [2, 4]]
 */
export function stack<Out extends ArrayArgument>(
  arrays: readonly Operand[] | ArrayArgument,
  options: StackOptions & OutOptions<Out>,
): Out;
export function stack<A extends readonly Operand[]>(
  arrays: A,
  options?: StackOptions,
): NDArray<CommonDType<A[number]>, RankSum<OperandRank<A[number]>, 1>>;
export function stack<X extends ArrayArgument>(
  arrays: X,
  options?: StackOptions,
): NDArray<OperandDType<X>, OperandRank<X>>;
export function stack(arrays: unknown, options?: unknown): unknown {
  const { axis = 0, out } = readOptions(options, 'axis', 'out');
  const stacked = readStacked(arrays);
  if (stacked) {
    const moved = withFirstAxisAt(stacked, readAxis(axis, stacked.shape.length));
    return joinStacked(moved, moved.shape, out);
  }
  const [parts, dtype] = readParts(arrays);
  expectSameShapes(parts);
  const along = readAxis(axis, parts[0].shape.length + 1);
  const axes = otherAxes(parts[0]).toSpliced(along, 0, -1);
  return join(
    parts.map((part) => withAxes(part, axes)),
    dtype,
    along,
    out,
  );
}

export default stack;
