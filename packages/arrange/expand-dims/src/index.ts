import { readAxes, readIntegers } from '@ndkit/core-axes';
import { checkRank } from '@ndkit/core-checks';
import { withAxes } from '@ndkit/core-layout';
import { readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import type { AxisCount, AxisList, Operand, OperandDType, OperandRank, RankSum, Result } from '@ndkit/types';

/**
 * Returns a view of `x` with axes of size 1 added. `axis` says where they are in the result.
 *
 * @example
 * expandDims(zeros([2, 3]), [0, -1]).shape; // => [1, 2, 3, 1]
 */
export function expandDims<X extends Operand, const A extends AxisList>(
  x: X,
  axis: A,
): Result<OperandDType<X>, RankSum<OperandRank<X>, AxisCount<A>>>;
export function expandDims(x: unknown, axis: unknown): unknown {
  const source = readOperand(x, 'x');
  const rank = source.shape.length + readIntegers(axis, 'axis').length;
  checkRank(rank);
  const added = readAxes(axis, rank);
  let next = 0;
  return toResult(
    withAxes(
      source,
      Array.from({ length: rank }, (_, at) => (added.includes(at) ? -1 : next++)),
    ),
  );
}

export default expandDims;
