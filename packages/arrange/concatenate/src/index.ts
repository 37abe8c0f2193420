import {
  expectSameShapes,
  join,
  joinStacked,
  readParts,
  readStacked,
  withFirstAxisAt,
} from '@ndkit/arrange-internal-parts';
import { flattened, readAxis } from '@ndkit/core-axes';
import { readOptions } from '@ndkit/core-checks';
import { countOf } from '@ndkit/core-layout';
import type {
  ArrayArgument,
  CommonDType,
  NDArray,
  NoOptions,
  OneLess,
  Operand,
  OperandDType,
  OperandRank,
  OutOptions,
} from '@ndkit/types';

/** Options of `concatenate`. */
export interface ConcatenateOptions {
  /** `null` flattens them. Default: 0. */
  axis?: number | null;
}

/**
 * Joins arrays end to end along an axis that they have. Their dtypes promote as in NumPy. One ndarray in place of the
 * list stands for the arrays along its first axis.
 *
 * @example
 * ndarray2array(concatenate([[[1], [2]], [[3], [4]]], { axis: 1 })); // => [[1, 3], [2, 4]]
 */
export function concatenate<Out extends ArrayArgument>(
  arrays: readonly Operand[] | ArrayArgument,
  options: ConcatenateOptions & OutOptions<Out>,
): Out;
export function concatenate<A extends readonly Operand[], const O extends ConcatenateOptions = NoOptions>(
  arrays: A,
  options?: O,
): NDArray<CommonDType<A[number]>, O extends { axis: null } ? 1 : OperandRank<A[number]>>;
export function concatenate<X extends ArrayArgument, const O extends ConcatenateOptions = NoOptions>(
  arrays: X,
  options?: O,
): NDArray<OperandDType<X>, O extends { axis: null } ? 1 : OneLess<OperandRank<X>>>;
export function concatenate(arrays: unknown, options?: unknown): unknown {
  const { axis = 0, out } = readOptions(options, 'axis', 'out');
  const stacked = readStacked(arrays);
  if (stacked) {
    if (axis === null) return joinStacked(stacked, [countOf(stacked.shape)], out);
    const [count, ...shape] = stacked.shape;
    const along = readAxis(axis, shape.length);
    return joinStacked(withFirstAxisAt(stacked, along), shape.with(along, count * shape[along]), out);
  }
  const [given, dtype] = readParts(arrays);
  const parts = axis === null ? given.map(flattened) : given;
  const along = readAxis(axis ?? 0, parts[0].shape.length);
  expectSameShapes(parts, along);
  return join(parts, dtype, along, out);
}

export default concatenate;
