import { readAxes } from '@ndkit/core-axes';
import { readOptions } from '@ndkit/core-checks';
import { reversedAlong } from '@ndkit/core-layout';
import { readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import type { AxisList, Like, Operand } from '@ndkit/types';

/** Options of `flip`. */
export interface FlipOptions {
  /** Default: all of them. */
  axis?: AxisList | null;
}

/**
 * Returns a view of `x` that is reversed along some axes.
 *
 * @example
 * ndarray2array(flip([[1, 2], [3, 4]], { axis: 1 })); // => [[2, 1], [4, 3]]
 */
export function flip<X extends Operand>(x: X, options?: FlipOptions): Like<X> {
  const source = readOperand(x, 'x');
  return toResult(
    readAxes(readOptions(options, 'axis').axis, source.shape.length).reduce(reversedAlong, source),
  ) as Like<X>;
}

export default flip;
