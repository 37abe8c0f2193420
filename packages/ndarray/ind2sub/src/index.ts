import {
  expect,
  expectAxes,
  expectInteger,
  INDEX_MODES,
  isCollection,
  isObject,
  ORDERS,
  readChoice,
} from '@ndkit/core-checks';
import { createAxes } from '@ndkit/core-layout';
import { ind2sub as base } from '@ndkit/ndarray-base-ind2sub';
import type { IndexMode, Order } from '@ndkit/types';

/** Options of `ind2sub`. */
export interface Ind2SubOptions {
  /** Default: `'throw'`. */
  mode?: IndexMode;
  /** Default: `'row-major'`. */
  order?: Order;
}

function convert<Out extends Record<number, number>>(
  shape: ArrayLike<number>,
  index: number,
  options: unknown,
  out: Out,
): Out {
  expectInteger(index, 'index');
  const order = options === undefined ? 'row-major' : readChoice(options, 'order', ORDERS, 'row-major');
  const mode = options === undefined ? 'throw' : readChoice(options, 'mode', INDEX_MODES, 'throw');
  // With an offset of 0, the strides are not read.
  return base.assign(shape, shape, 0, order, index, mode, out);
}

/**
 * Converts a linear index to one subscript for each axis. It is exact below 2^53, and a RangeError from there on.
 * `ind2sub.assign(shape, index[, options], out)` writes them to `out`.
 *
 * @example
 * ind2sub([2, 3], 4); // => [1, 1]
 * ind2sub.assign([2, 3], -1, { mode: 'wrap' }, [0, 0]); // => [1, 2]
 */
export function ind2sub(shape: ArrayLike<number>, index: number, options?: Ind2SubOptions): number[] {
  expectAxes(shape);
  return convert(shape, index, options, createAxes(shape.length));
}

ind2sub.assign = <Out extends Record<number, number>>(
  shape: ArrayLike<number>,
  index: number,
  ...rest: [out: Out] | [options: Ind2SubOptions, out: Out]
): Out => {
  const out = rest[rest.length - 1] as Out;
  expectAxes(shape);
  expect(isObject(out), 'out', 'an array', out);
  if (ArrayBuffer.isView(out) && isCollection(out) && out.length < shape.length) {
    throw new RangeError(`Expected out to have room for ${shape.length} subscripts, but it has ${out.length}.`);
  }
  return convert(shape, index, rest.length > 1 ? rest[0] : undefined, out);
};

export default ind2sub;
