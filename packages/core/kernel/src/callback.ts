import { bufferViewOf } from '@ndkit/core-buffers';
import { castScalar, fits, kindOf, misfitMessage } from '@ndkit/core-dtypes';
import { type BufferView, type Memo, placeIn } from '@ndkit/core-engine';
import {
  advance,
  countOf,
  forEachPosition,
  type Layout,
  nthFastestAxis,
  readElement,
  writeElement,
} from '@ndkit/core-layout';
import { forEachBlock, planTraversal } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import { type Loop, type MapState, SPECIALISATION_64, SPECIALISATIONS } from './generated/callback.js';
import { nextSpecialisation } from './specialisations.js';

const known: Memo<Loop> = new Map();

/** Whether a loop can read and write a buffer's elements as they are. */
const isPlain = ({ dtype, isOpaque }: BufferView): boolean =>
  !isOpaque && dtype !== 'float16' && kindOf(dtype) !== 'complex';

function loopFor(to: BufferView, from: BufferView): Loop {
  const kind = kindOf(to.dtype);
  const writes =
    kind === 'boolean'
      ? 'booleans'
      : kind === 'float'
        ? 'floats'
        : kind === 'generic' || to.bytes === 8
          ? 'other'
          : 'integers';
  const readsMask = from.dtype === 'bool';
  if (to.needs64BitOffsets || from.needs64BitOffsets) return SPECIALISATION_64(readsMask, writes);
  return (placeIn(known, to.dtype, [from.dtype]).value ??= nextSpecialisation(SPECIALISATIONS)(readsMask, writes));
}

/** A callback's result as `dtype` stores it, or a TypeError if it does not fit. */
function checkResult(value: unknown, dtype: DType): unknown {
  if (!fits(value, dtype)) {
    throw new TypeError(`${misfitMessage(value, dtype)} To give the result another dtype, pass { dtype } to map.`);
  }
  return castScalar(value, dtype);
}

/** Checks a callback's result against a new array's dtype, and writes it. */
export function writeChecked({ data, dtype }: Layout, position: number, value: unknown): void {
  writeElement(data, position, checkResult(value, dtype));
}

/**
 * Writes what `callback` gives for each element of `source` but the first to `result`, a new array of its shape and order.
 * The caller has done the first, to choose the dtype.
 */
export function runCallback(result: Layout, source: Layout, callback: MapState['callback'], x: unknown): void {
  const { shape, strides, order, dtype } = result;
  if (countOf(shape) === 1) return;
  const [to, from] = [bufferViewOf(result), bufferViewOf(source)];
  const subscripts = Array.from(shape, () => 0);
  if (!isPlain(to) || !isPlain(from)) {
    return forEachPosition(source, order, (position, index, at) => {
      if (index > 0) writeChecked(result, index, callback(readElement(source.data, position), at.slice(), x));
    });
  }
  const inner = nthFastestAxis(0, shape.length, order);
  const outer = shape.with(inner, 1);
  const state = {
    callback,
    x,
    subscripts,
    inner,
    size: shape[inner],
    index: 1,
    carry: () => void advance(subscripts, outer, strides, order),
    check: (value: unknown) => checkResult(value, dtype),
  };
  const loop = loopFor(to, from);
  const plan = planTraversal(result, source);
  const [length, step] = [plan.sizes[0], plan.sourceStrides[0]];
  forEachBlock(plan, 1, (at, offset) => {
    const done = at === 0 ? 1 : 0;
    loop(to.numbers, at + done, length - done, from.numbers, offset + done * step, step, state);
  });
}
