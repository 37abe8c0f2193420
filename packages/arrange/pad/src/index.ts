import { readIndexOperand } from '@ndkit/arrange-internal-parts';
import { expect, expectChoice, readOptions } from '@ndkit/core-checks';
import { allocateFor } from '@ndkit/core-create';
import { checkFits } from '@ndkit/core-dtypes';
import { transfer } from '@ndkit/core-kernel';
import {
  broadcastTo,
  commonShape,
  contiguousLayout,
  copyAxes,
  formatShape,
  haveSameShape,
  type Layout,
  listElements,
  rangeOf,
  reversedAlong,
} from '@ndkit/core-layout';
import { isScalar, readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import { scalarFor } from '@ndkit/core-writes';
import type { Like, Operand } from '@ndkit/types';

/** Options of `pad`. */
export interface PadOptions {
  /** `'symmetric'` mirrors the edge too, and `'reflect'` does not. Default: `'constant'`. */
  mode?: 'constant' | 'edge' | 'reflect' | 'symmetric' | 'wrap';
  /** The constant, or one for each side as with the widths. It must fit the dtype. Default: zero. */
  value?: Operand;
}

const MODES = ['constant', 'edge', 'reflect', 'symmetric', 'wrap'];

/** One item for the side before, and one for the side after, each axis of `x`. */
function forEachSide(items: Layout, x: Layout, name: string): readonly unknown[] {
  const shape = [x.shape.length, 2];
  if (haveSameShape(commonShape([items.shape, shape]) ?? [], shape)) {
    return listElements(broadcastTo(items, shape), 'row-major');
  }
  throw new Error(
    `Expected ${name} to be one value, one pair, or a pair for each of ${shape[0]} axes, but got shape ${formatShape(items.shape)}.`,
  );
}

function readFill(value: unknown, { dtype }: Layout): Layout {
  // Any value, even `null`, can be an element of a generic array.
  if (dtype === 'generic' && value !== undefined && isScalar(value)) return contiguousLayout(dtype, [value], []);
  return readOperand(value ?? (dtype === 'bool' ? false : 0), 'value');
}

/** Fills the rest of an axis from its first `size` places. */
function extend(x: Layout, axis: number, size: number, mode: string): void {
  let end = size;
  const append = (start: number, most: number, step: number): void => {
    const count = Math.min(most, x.shape[axis] - end);
    transfer(rangeOf(x, axis, end, count), rangeOf(x, axis, start, count, step));
    end += count;
  };
  if (mode === 'edge' || size === 1) return append(size - 1, Infinity, 0);
  if (mode === 'symmetric') append(size - 1, size, -1);
  if (mode === 'reflect') append(size - 2, size - 2, -1);
  // What is there is one whole period, so each copy doubles it.
  while (end < x.shape[axis]) append(0, end, 1);
}

/**
 * Returns a copy of `x` with a border. `widths` is one width for every side, one `[before, after]` for every axis, or
 * one such pair for each axis.
 *
 * @example
 * ndarray2array(pad([1, 2, 3], [1, 2])); // => [0, 1, 2, 3, 0, 0]
 * ndarray2array(pad([1, 2, 3], 2, { mode: 'reflect' })); // => [3, 2, 1, 2, 3, 2, 1]
 */
export function pad<X extends Operand>(x: X, widths: Operand, options?: PadOptions): Like<X> {
  const { mode = 'constant', value } = readOptions(options, 'mode', 'value');
  expectChoice(mode, 'mode', MODES);
  expect(mode === 'constant' || value === undefined, 'value', `left out with the mode ${mode}`, value);
  const source = readOperand(x, 'x');
  const sides = copyAxes(forEachSide(readIndexOperand(widths, 'widths'), source, 'widths'));
  if (sides.some((width) => width < 0)) {
    throw new RangeError(`Expected no negative widths, but got ${Math.min(...sides)}. To crop, slice.`);
  }
  const fills = forEachSide(readFill(value, source), source, 'value');
  fills.forEach((fill) => checkFits(fill, source.dtype));

  const shape = copyAxes(source.shape.map((size, axis) => sides[2 * axis] + size + sides[2 * axis + 1]));
  const result = allocateFor(source, shape);
  /** The result, cut to the source's place along the axes from `first` on. */
  const cutFrom = (first: number): Layout =>
    source.shape.reduce(
      (view, size, axis) => (axis < first ? view : rangeOf(view, axis, sides[2 * axis], size)),
      result,
    );
  transfer(cutFrom(0), source);
  sides.forEach((width, side) => {
    if (width === 0) return;
    const axis = side >> 1;
    const size = source.shape[axis];
    // The border before is the border after of the mirror image.
    const band = side % 2 === 1 ? cutFrom(axis + 1) : reversedAlong(cutFrom(axis + 1), axis);
    const stretch = rangeOf(band, axis, shape[axis] - width - size, size + width);
    if (mode === 'constant') transfer(rangeOf(stretch, axis, size, width), scalarFor(result, fills[side]));
    else if (size > 0) extend(stretch, axis, size, mode);
    else {
      throw new RangeError(
        `Cannot pad axis ${axis} of x, which is empty, with the mode ${mode}. Use the mode constant.`,
      );
    }
  });
  return toResult(result) as Like<X>;
}

export default pad;
