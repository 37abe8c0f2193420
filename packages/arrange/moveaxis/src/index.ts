import { readAxes, readIntegers } from '@ndkit/core-axes';
import { show } from '@ndkit/core-checks';
import { otherAxes, withAxes } from '@ndkit/core-layout';
import { readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import type { AxisList, Like, Operand } from '@ndkit/types';

/**
 * Returns a view of `x` with some axes moved to new places. The others keep their order.
 *
 * @example
 * moveaxis(zeros([480, 640, 3]), -1, 0).shape; // => [3, 480, 640]
 */
export function moveaxis<X extends Operand>(x: X, from: AxisList, to: AxisList): Like<X> {
  const source = readOperand(x, 'x');
  const [moved, places] = Object.entries({ from, to }).map(([name, axes]) =>
    readAxes(readIntegers(axes, name), source.shape.length, `${name} axis`),
  );
  if (moved.length !== places.length) {
    throw new RangeError(`Expected as many axes in from as in to, but got ${show(from)} and ${show(to)}.`);
  }
  const rest = otherAxes(source, ...moved);
  return toResult(
    withAxes(
      source,
      source.shape.map((_, at) => moved[places.indexOf(at)] ?? rest.shift()),
    ),
  ) as Like<X>;
}

export default moveaxis;
