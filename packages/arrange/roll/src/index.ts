import { writeSideBySide } from '@ndkit/arrange-internal-parts';
import { flattened, readAxis, readExactIntegers, readIntegers } from '@ndkit/core-axes';
import { readOptions, wrapInteger } from '@ndkit/core-checks';
import { allocateFor, reshapeLayout } from '@ndkit/core-create';
import { transfer } from '@ndkit/core-kernel';
import { flatLayout, type Layout, rangeOf } from '@ndkit/core-layout';
import { broadcastShape, readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import type { AxisList, Integers, Like, Operand } from '@ndkit/types';

/** Options of `roll`. */
export interface RollOptions {
  /** One axis for each shift, or for all of them. Shifts along one axis add up. */
  axis?: AxisList | null;
}

/** Swaps the two parts of each shifted axis from `axis` on. */
function rotate(target: Layout, source: Layout, shifts: readonly number[], axis: number): void {
  if (axis === shifts.length) return transfer(target, source);
  const [wrapped, rest] = [shifts[axis], source.shape[axis] - shifts[axis]];
  rotate(rangeOf(target, axis, wrapped, rest), rangeOf(source, axis, 0, rest), shifts, axis + 1);
  if (wrapped > 0) rotate(rangeOf(target, axis, 0, wrapped), rangeOf(source, axis, rest, wrapped), shifts, axis + 1);
}

/**
 * Returns a copy of `x` with its elements shifted along some axes, those that leave one end coming in at the other.
 * With no axis, it shifts all of `x` counted in row-major order.
 *
 * @example
 * ndarray2array(roll([1, 2, 3, 4], 1)); // => [4, 1, 2, 3]
 */
export function roll<X extends Operand>(x: X, shift: Integers, options?: RollOptions): Like<X> {
  const { axis } = readOptions(options, 'axis');
  const given = readOperand(x, 'x');
  const source = axis == null ? flattened(given) : given;
  const axes = readIntegers(axis ?? 0, 'axis').map((one) => readAxis(one, source.shape.length));
  const steps = readExactIntegers(shift, 'shift');
  const [count] = broadcastShape([flatLayout(steps), flatLayout(axes)], ['shift', 'axis']);
  const shifts = source.shape.map(() => 0);
  for (let i = 0; i < count; i++) {
    const along = axes[i % axes.length];
    const size = source.shape[along] || 1;
    // A large shift is reduced first, because a sum past 2^53 would be rounded.
    shifts[along] = wrapInteger(shifts[along] + wrapInteger(steps[i % steps.length], size), size);
  }
  const result = allocateFor(source, source.shape);
  const write = (target: Layout): void => rotate(target, source, shifts, 0);
  if (shifts[shifts.length - 1] > 0) writeSideBySide(result, [source], write);
  else write(result);
  return toResult(reshapeLayout(result, given.shape, 'row-major')) as Like<X>;
}

export default roll;
