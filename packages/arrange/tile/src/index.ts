import { readIntegers } from '@ndkit/core-axes';
import { show } from '@ndkit/core-checks';
import { allocate } from '@ndkit/core-create';
import { transfer } from '@ndkit/core-kernel';
import { contiguousLayout, withAxes } from '@ndkit/core-layout';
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
  const axes = Array.from({ length: rank }, (_, axis) => axis - rank + source.shape.length);
  const counts = axes.map((_, axis) => given[axis - rank + given.length] ?? 1);
  const { shape } = withAxes(source, axes);
  const result = allocate(
    source.dtype,
    shape.map((size, axis) => counts[axis] * size),
    'row-major',
    true,
  );
  // Each axis of the result is split in two: which copy, and where in it.
  const split = contiguousLayout(
    result.dtype,
    result.data,
    shape.flatMap((size, axis) => [counts[axis], size]),
  );
  transfer(
    split,
    withAxes(
      source,
      axes.flatMap((axis) => [-1, axis]),
    ),
  );
  return toResult(result);
}

export default tile;
