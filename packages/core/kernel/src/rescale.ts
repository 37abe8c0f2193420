import { bufferViewOf } from '@ndkit/core-buffers';
import { type Memo, placeIn } from '@ndkit/core-engine';
import { countOf, flatStride } from '@ndkit/core-layout';
import type { Typed } from './elementwise.js';
import { takeLoops } from './casts.js';
import { type Data, type Loops, RESCALERS } from './generated/strided.js';

/** V8 reads fields once for each pass of a loop, and holds these as doubles from the start. */
const by = { factor: NaN, addend: NaN };

const rescaled = (value: number): number => value * by.factor + by.addend;

const known: Memo<Loops> = new Map();

const isOneRun = ([x, dtype]: Typed): boolean => {
  const view = bufferViewOf(x);
  return view.dtype === dtype && !view.isOpaque && !view.needs64BitOffsets && flatStride(x) !== undefined;
};

/** Rescales with no scratch memory, as a cast is made, if both sides are one run of their dtypes. Returns whether they are. */
export function rescaleRun(target: Typed, source: Typed, scale: number, offset: number): boolean {
  if (!isOneRun(target) || !isOneRun(source)) return false;
  const [[to], [from]] = [target, source];
  const { rows } = (placeIn(known, source[1], [target[1]]).value ??= takeLoops(RESCALERS, rescaled));
  [by.factor, by.addend] = [scale, offset];
  rows(
    bufferViewOf(to).numbers as Data,
    to.offset,
    flatStride(to) as number,
    0,
    bufferViewOf(from).numbers as Data,
    from.offset,
    flatStride(from) as number,
    0,
    countOf(to.shape),
    1,
  );
  return true;
}
