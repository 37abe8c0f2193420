import { readyToRepeat } from '@ndkit/arrange-internal-parts';
import { readIntegers } from '@ndkit/core-axes';
import { show } from '@ndkit/core-checks';
import { allocateFor } from '@ndkit/core-create';
import { transfer } from '@ndkit/core-kernel';
import { contiguousStrides, viewOf, withAxes } from '@ndkit/core-layout';
import { readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import type { AxisCount, HigherRank, Integers, Operand, OperandDType, OperandRank, Result } from '@ndkit/types';

/**
 * Returns copies of `x` side by side, `repeats` of them along each of its last axes. More repeats than axes add axes in front.
 *
 * @example
 * ndarray2array(tile([1, 2], [2, 2])); // => [[1, 2, 1, 2], [1, 2, 1, 2]]
 */
export function tile<X extends Operand, const N extends Integers>(
  x: X,
  repeats: N,
): Result<OperandDType<X>, HigherRank<OperandRank<X>, AxisCount<N>>>;
export function tile(x: unknown, repeats: unknown): unknown {
  const source = readOperand(x, 'x');
  const given = readIntegers(repeats, 'repeats');
  if (given.some((count) => count < 0)) throw new RangeError(`Expected no negative repeats, but got ${show(given)}.`);
  const rank = Math.max(source.shape.length, given.length);
  // Each axis of the result is split in two: which copy, and where in it.
  const [shape, split, axes]: number[][] = [[], [], []];
  for (let back = rank; back > 0; back--) {
    const [count, size] = [given.at(-back) ?? 1, source.shape.at(-back) ?? 1];
    shape.push(count * size);
    split.push(count, size);
    axes.push(-1, source.shape.length - back);
  }
  const result = allocateFor(source, shape);
  transfer(viewOf(result, split, contiguousStrides(split, 'row-major'), 0), withAxes(readyToRepeat(source), axes));
  return toResult(result);
}

export default tile;
