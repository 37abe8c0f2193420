import { readAxes } from '@ndkit/core-axes';
import { readOptions } from '@ndkit/core-checks';
import { otherAxes, withAxes } from '@ndkit/core-layout';
import { readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import type {
  AxisCount,
  AxisList,
  NoOptions,
  Operand,
  OperandDType,
  OperandRank,
  RankDifference,
  Remainder,
} from '@ndkit/types';

/** Options of `squeeze`. */
export interface SqueezeOptions {
  /** Default: all of size 1. */
  axis?: AxisList | null;
}

/**
 * Returns a view of `x` without some axes of size 1.
 *
 * @example
 * squeeze([[5]]); // => 5
 * squeeze(zeros([1, 3, 1]), { axis: 0 }).shape; // => [3, 1]
 */
export function squeeze<X extends Operand, const O extends SqueezeOptions = NoOptions>(
  x: X,
  options?: O,
): Remainder<
  OperandDType<X>,
  O extends { axis: infer A extends AxisList } ? RankDifference<OperandRank<X>, AxisCount<A>> : number
>;
export function squeeze(x: unknown, options?: unknown): unknown {
  const { axis } = readOptions(options, 'axis');
  const source = readOperand(x, 'x');
  const { shape } = source;
  const axes = readAxes(axis, shape.length).filter((one) => axis != null || shape[one] === 1);
  const long = axes.find((one) => shape[one] !== 1);
  if (long !== undefined) {
    throw new RangeError(
      `Cannot squeeze axis ${long} of x, whose size is ${shape[long]} and not 1. To drop it, index it.`,
    );
  }
  return toResult(withAxes(source, otherAxes(source, ...axes)));
}

export default squeeze;
