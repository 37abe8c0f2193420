import { borrowScratch, bufferViewOf, pieceOf, returnScratch } from '@ndkit/core-buffers';
import { type Memo, placeIn } from '@ndkit/core-engine';
import { countOf, flatStride, type Layout } from '@ndkit/core-layout';
import { runOf, type Typed } from './elementwise.js';
import { takeLoops } from './casts.js';
import { type Data, type Loops, RESCALERS } from './generated/strided.js';
import { forEachPiece } from './pieces.js';
import { temporaryCopy } from './transfer.js';

/** V8 reads fields once for each pass of a loop, and holds these as doubles from the start. */
const by = { factor: NaN, addend: NaN };

const rescaled = (value: number): number => value * by.factor + by.addend;

const known: Memo<Loops> = new Map();

const isOneRun = ([x, dtype]: Typed): boolean => runOf(x, dtype, false, false) !== undefined;

function rescaleRun(to: Layout, from: Layout): void {
  const [target, source] = [to, from].map(bufferViewOf);
  const { rows } = (placeIn(known, source.dtype, [target.dtype]).value ??= takeLoops(RESCALERS, rescaled));
  const [targetStep, sourceStep] = [flatStride(to), flatStride(from)] as number[];
  rows(
    target.numbers as Data,
    to.offset,
    targetStep,
    0,
    source.numbers as Data,
    from.offset,
    sourceStep,
    0,
    countOf(to.shape),
    1,
  );
}

/** Rescales straight into a target, as a cast is made, if that is one run of its dtype. Returns whether it did. */
export function rescaleDirectly(target: Typed, source: Typed, scale: number, offset: number): boolean {
  const [[to], [from, dtype]] = [target, source];
  // An accessor could make a call of its own, with other numbers.
  if (!isOneRun(target) || bufferViewOf(from).bytes === 0 || bufferViewOf(from).isOpaque) return false;
  [by.factor, by.addend] = [scale, offset];
  if (isOneRun(source)) rescaleRun(to, from);
  else {
    const scratch = borrowScratch(dtype);
    forEachPiece([to, from], ([part, piece]) => rescaleRun(part, temporaryCopy(piece, dtype, scratch)), pieceOf(dtype));
    returnScratch(scratch);
  }
  return true;
}
