import { checkExact, expectAxes, expectModes, ORDERS, readChoice, readOption } from '@ndkit/core-checks';
import { contiguousStrides, positionOf } from '@ndkit/core-layout';
import type { IndexMode, Order } from '@ndkit/types';

/** Options of `sub2ind`. */
export interface Sub2IndOptions {
  /** One mode, or one for each axis, repeated if too short. Default: `'throw'`. */
  mode?: IndexMode | readonly IndexMode[];
  /** Default: `'row-major'`. */
  order?: Order;
}

const THROWING: readonly IndexMode[] = ['throw'];

function readModes(options: unknown): readonly IndexMode[] {
  const mode = readOption(options, 'mode', THROWING);
  const modes = typeof mode === 'string' ? [mode] : mode;
  expectModes(modes, 'mode');
  return modes;
}

/**
 * Converts one subscript for each axis to a linear index. It is exact below 2^53, and a RangeError from there on.
 *
 * @example
 * sub2ind([2, 3], 1, 0); // => 3
 * sub2ind([2, 3], -1, 9, { mode: ['wrap', 'clamp'], order: 'column-major' }); // => 5
 */
export function sub2ind(shape: ArrayLike<number>, ...args: number[] | [...number[], Sub2IndOptions]): number {
  expectAxes(shape);
  // One more argument is the options. Any beyond that are subscripts too many, which `positionOf` refuses.
  const count = args.length > shape.length + 1 ? args.length - 1 : Math.min(args.length, shape.length);
  const options = args.length === shape.length + 1 ? args[count] : undefined;
  const order = options === undefined ? 'row-major' : readChoice(options, 'order', ORDERS, 'row-major');
  const modes = options === undefined ? THROWING : readModes(options);
  return checkExact(positionOf(shape, contiguousStrides(shape, order), 0, args, count, modes));
}

export default sub2ind;
