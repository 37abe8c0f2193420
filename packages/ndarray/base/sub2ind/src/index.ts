import { checkExact } from '@ndkit/core-checks';
import { positionOf } from '@ndkit/core-layout';
import type { IndexMode } from '@ndkit/types';

/**
 * Converts subscripts to a position, given strides and an offset. The last argument is a mode for each axis, repeated
 * if too short. As in stdlib, an offset of 0 asks for the position in the view, where every stride counts as positive.
 *
 * @example
 * sub2ind([2, 2], [-2, 1], 2, 1, 0, ['throw']); // => 0
 */
export function sub2ind(
  shape: ArrayLike<number>,
  strides: ArrayLike<number>,
  offset: number,
  ...subscriptsThenModes: [...number[], readonly IndexMode[]]
): number {
  const count = subscriptsThenModes.length - 1;
  const steps = offset === 0 ? Array.from(strides, Math.abs) : strides;
  return checkExact(
    positionOf(shape, steps, offset, subscriptsThenModes, count, subscriptsThenModes[count] as IndexMode[]),
  );
}

export default sub2ind;
