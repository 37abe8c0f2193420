import { readAxis, readIntegers } from '@ndkit/core-axes';
import { checkRank, readOptions, show } from '@ndkit/core-checks';
import { otherAxes, rangeOf, viewOf } from '@ndkit/core-layout';
import { isScalar, readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import type { AxisCount, AxisList, Integers, Operand, OperandDType, OperandRank, RankSum, Result } from '@ndkit/types';

/** Options of `slidingWindow`. */
export interface SlidingWindowOptions {
  /** Default: all of them. */
  axis?: AxisList | null;
  /** How far apart windows start, along every axis named or along each. Default: 1. */
  step?: Integers;
}

/**
 * Returns a read-only view of the windows of `x`, with one `size` for each axis named. Those axes count the windows, and
 * new axes at the end go through one window. Nothing is copied.
 *
 * @example
 * ndarray2array(slidingWindow([1, 2, 3, 4, 5], 3, { step: 2 })); // => [[1, 2, 3], [3, 4, 5]]
 * slidingWindow(zeros([64, 96]), [32, 32], { step: 32 }).shape; // => [2, 3, 32, 32]
 */
export function slidingWindow<X extends Operand, const S extends Integers>(
  x: X,
  size: S,
  options?: SlidingWindowOptions,
): Result<OperandDType<X>, RankSum<OperandRank<X>, AxisCount<S>>>;
export function slidingWindow(x: unknown, size: unknown, options?: SlidingWindowOptions): unknown {
  const { axis, step = 1 } = readOptions(options, 'axis', 'step');
  const source = readOperand(x, 'x');
  const axes = readIntegers(axis ?? otherAxes(source), 'axis').map((one) => readAxis(one, source.shape.length));
  const sizes = readIntegers(size, 'size');
  const steps = readIntegers(isScalar(step) ? axes.map(() => step) : step, 'step');
  if (sizes.length !== axes.length || steps.length !== axes.length) {
    throw new RangeError(
      `Expected a size and a step for each of ${axes.length} axes, but got ${show(sizes)} and ${show(steps)}. Name the axes with { axis }.`,
    );
  }
  checkRank(source.shape.length + axes.length);
  return toResult(
    axes.reduce((view, along, i) => {
      const length = view.shape[along];
      if (sizes[i] < 0 || sizes[i] > length) {
        throw new RangeError(`Expected size to be from 0 to ${length} along axis ${along}, but got ${sizes[i]}.`);
      }
      if (steps[i] < 1) {
        throw new RangeError(`Expected step to be at least 1 along axis ${along}, but got ${steps[i]}.`);
      }
      const { shape, strides, offset } = rangeOf(
        view,
        along,
        0,
        Math.floor((length - sizes[i]) / steps[i]) + 1,
        steps[i],
      );
      return viewOf(view, [...shape, sizes[i]], [...strides, view.strides[along]], offset, true);
    }, source),
  );
}

export default slidingWindow;
