import { readNumbers } from '@ndkit/core-arithmetic';
import { readAxis, readReducedAxes } from '@ndkit/core-axes';
import { PIECE } from '@ndkit/core-buffers';
import { readOptions } from '@ndkit/core-checks';
import { asType } from '@ndkit/core-kernel';
import { broadcastTo, countOf, type Layout, withAxisLast } from '@ndkit/core-layout';
import { broadcastShape } from '@ndkit/core-operands';
import { numberDTypeOf } from '@ndkit/core-ordering';
import { dotProduct, readTotalDType, reduceWith } from '@ndkit/reduce-internal-totals';
import type {
  ArithmeticDType,
  AskedDType,
  HigherRank,
  NoOptions,
  Operand,
  OperandRank,
  RankDifference,
  RealDType,
  Remainder,
  TotalDType,
  TotalOptions,
} from '@ndkit/types';

/** Options of `vecdot`. */
export interface VecdotOptions extends TotalOptions<RealDType> {
  /** As in NumPy, it is counted in each operand by itself. Default: -1. */
  axis?: number;
}

/** An operand, with the axis of its vectors last. */
function readVectors(value: unknown, name: string, axis: unknown): Layout {
  const x = readNumbers(value, name, 'vecdot');
  return withAxisLast(x, readAxis(axis, x.shape.length));
}

/**
 * Returns the dot products of the vectors that lie along an axis of `x` and of `y`. The other axes broadcast. It makes no
 * array of the products. Dtypes and exactness are as for `sum`.
 *
 * @example
 * vecdot([1, 2, 3], [4, 5, 6]); // => 32
 * ndarray2array(vecdot([[1, 0], [3, 4]], [10, 1])); // => [10, 34]
 */
export function vecdot<X extends Operand, Y extends Operand, const O extends VecdotOptions = NoOptions>(
  x: X,
  y: Y,
  options?: O,
): Remainder<
  AskedDType<O, TotalDType<ArithmeticDType<X, Y>> & RealDType>,
  RankDifference<HigherRank<OperandRank<X>, OperandRank<Y>>, 1>
>;
export function vecdot(x: unknown, y: unknown, options?: unknown): unknown {
  const { axis = -1, dtype: asked } = readOptions(options, 'axis', 'dtype');
  const [left, right] = [readVectors(x, 'x', axis), readVectors(y, 'y', axis)];
  if (left.shape.at(-1) !== right.shape.at(-1)) {
    throw new Error(
      `The vectors of x have ${left.shape.at(-1)} elements along axis ${axis}, but those of y have ${right.shape.at(-1)}.`,
    );
  }
  const { dtype, termDType } = readTotalDType(asked, [left, right], false);
  const shape = broadcastShape([left, right], ['x', 'y']);
  // An accelerator's loops take repeats in the second operand only.
  const [more, fewer] = countOf(right.shape) > countOf(left.shape) ? [right, left] : [left, right];
  // A small operand that is to be repeated, such as a mask, is cast to the common dtype only once.
  const isCast = asked === undefined && countOf(shape) > PIECE && countOf(fewer.shape) <= PIECE;
  const operands = [more, isCast ? asType(fewer, numberDTypeOf(termDType)) : fewer].map((operand) =>
    broadcastTo(operand, shape),
  );
  return reduceWith(operands, readReducedAxes(shape, -1), dtype, dotProduct(more, fewer, termDType, dtype));
}

export default vecdot;
