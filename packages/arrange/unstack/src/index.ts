import { checkPlainLength } from '@ndkit/core-checks';
import { planeOf } from '@ndkit/core-layout';
import { readAxis, readOperand, readOptions, toResult } from '@ndkit/core-operands';
import type { OneLess, Operand, OperandDType, OperandRank, Remainder } from '@ndkit/types';

/** Options of `unstack`. */
export interface UnstackOptions {
  /** Default: 0. */
  axis?: number;
}

/** This many take gigabytes of heap, and running out of that ends the process. */
const MOST_VIEWS = 2 ** 23;

/**
 * Returns the views of `x` at each index of an axis. Those of a vector are its plain values.
 *
 * @example
 * unstack([[1, 2], [3, 4]], { axis: 1 }).map(ndarray2array); // => [[1, 3], [2, 4]]
 */
export function unstack<X extends Operand>(
  x: X,
  options?: UnstackOptions,
): Remainder<OperandDType<X>, OneLess<OperandRank<X>>>[] {
  const { axis = 0 } = readOptions(options, 'axis');
  const source = readOperand(x, 'x');
  const along = readAxis(axis, source.shape.length);
  const length = source.shape[along];
  if (length > MOST_VIEWS && source.shape.length > 1) {
    throw new RangeError(
      `Axis ${along} of x would give ${length} views, too many to hold. Go through them with nditerSelectDimension.`,
    );
  }
  return Array.from({ length: checkPlainLength(length) }, (_, index) => toResult(planeOf(source, along, index)));
}

export default unstack;
