import { allocateTyped } from '@ndkit/core-allocate';
import { viewElements, wordsAt } from '@ndkit/core-buffers';
import { castScalar } from '@ndkit/core-dtypes';
import type { BufferView, Picks, Plan } from '@ndkit/core-engine';
import { type Layout, readElement, writeElement } from '@ndkit/core-layout';
import { forEachBlock } from '@ndkit/core-plan';
import { type Listers, LOOPS_32, LOOPS_64, type Offsets } from './generated/offsets.js';
import {
  createLoops64,
  type Data,
  INDEX_LOOPS,
  type Loops,
  type Move,
  OFFSET_LOOPS,
  type PickLoop,
} from './generated/picked.js';
import { loopsFor } from './javascript.js';
import { LEAST_AS_WORDS, MOST_CACHED_TABLE_BYTES, PIECE, ROWS_AHEAD } from './pick-thresholds.js';

/** Keeps the compiler from dropping reads that are made only for their effect on the cache. */
const touched = [0];

let sharedPiece: Offsets | undefined;

/** Index entries as the loops read them, and how many words each has. No bigint is ever made. */
export function wordsOf(entries: Picks['entries']): [Offsets, number] {
  return entries instanceof BigInt64Array
    ? [new Int32Array(entries.buffer, entries.byteOffset, 2 * entries.length), 2]
    : [entries as Offsets, 1];
}

/** Moves what the entries from `start` up to `end` pick, given where each side starts. It returns false if it gave up. */
type MovePiece = (listed: number, picked: number, entries: Offsets, start: number, end: number) => boolean;

/**
 * Runs a plan's outer axes for each piece. Returns false at an index out of bounds, or if a mask's count is wrong.
 * `byIndices` is first given the entries as they are, which saves the pass that lists their offsets unless some count from the end.
 */
function forEachPiece(
  plan: Plan,
  picks: Picks,
  { Offsets, listIndices, listTrue }: Listers,
  byOffsets: MovePiece,
  byIndices?: MovePiece,
): boolean {
  const { entries, count, size, stride, step, isScatter } = picks;
  const isMask = entries instanceof Uint8Array;
  const total = isMask ? size : count;
  // Accessors, which could gather in turn, use 64-bit offsets, so the piece of 32-bit ones can be shared.
  const listed =
    Offsets === Int32Array
      ? (sharedPiece ??= allocateTyped(Offsets, PIECE))
      : allocateTyped(Offsets, Math.min(total, PIECE));
  const [indices, words] = wordsOf(entries);
  let done = 0;
  const moveAll = (movePiece: MovePiece, piece: Offsets, start: number, end: number): boolean => {
    let isMoved = true;
    forEachBlock(plan, picks.hasRow ? 1 : 0, (to, from) => {
      isMoved &&= movePiece((isScatter ? from : to) + done * step, isScatter ? to : from, piece, start, end);
    });
    return isMoved;
  };
  for (let start = 0; start < total; start += PIECE) {
    let found = Math.min(PIECE, total - start);
    if (!byIndices || !moveAll(byIndices, indices, start, start + found)) {
      byIndices = undefined;
      found = isMask
        ? listTrue(entries, start, found, start * stride, stride, listed, 0)
        : listIndices(indices, words, start, 1, found, size, stride, listed, 0, 1, 0);
      if (found < 0 || done + found > count) return false;
      moveAll(byOffsets, listed, 0, found);
    }
    done += found;
  }
  return done === count;
}

/** Single elements, and short rows one column at a time, so that the long loop runs over the picks. */
function byColumn(
  { sizes, targetStrides, sourceStrides }: Plan,
  { size, stride, step, isScatter, hasRow }: Picks,
  loops: Loops,
  target: Data,
  source: Data,
): MovePiece {
  const loop: PickLoop = isScatter ? loops.scatter : loops.gather;
  const listedAlong = (isScatter ? sourceStrides : targetStrides)[0];
  const pickedAlong = (isScatter ? targetStrides : sourceStrides)[0];
  return (listed, picked, entries, start, end) => {
    for (let left = hasRow ? sizes[0] : 1; left > 0; left--, listed += listedAlong, picked += pickedAlong) {
      if (loop(target, source, listed, step, picked, entries, start, end, stride, size) < end) return false;
    }
    return true;
  };
}

/** Reads two cache lines of some rows, and the processor fetches their neighbours. In this tight loop the misses overlap, as those of bulk copies do not. */
function touchRows(
  { words, wordsPerElement, bytes }: BufferView,
  start: number,
  offsets: Offsets,
  first: number,
  columns: number,
): void {
  let bits = 0;
  for (let column = 0; column < columns && column * bytes < 512; column += 256 / bytes) {
    for (let i = first; i < first + ROWS_AHEAD; i++) {
      bits ^= words[(start + offsets[i] + column) * wordsPerElement] as number;
    }
  }
  touched[0] = bits;
}

/** Gathers contiguous rows. In `byRow`'s closure, the same loop takes about a tenth longer. */
function gatherRuns(
  { words, wordsPerElement }: BufferView,
  source: BufferView,
  columns: number,
  step: number,
  listed: number,
  picked: number,
  offsets: Offsets,
  start: number,
  end: number,
): boolean {
  for (let i = start; i < end; i++, listed += step) {
    if (i % ROWS_AHEAD === 0 && i + ROWS_AHEAD <= end) touchRows(source, picked, offsets, i, columns);
    (words as Uint8Array).set(wordsAt(source, picked + offsets[i], columns), listed * wordsPerElement);
  }
  return true;
}

/** Longer rows, each by a bulk copy if the planner found them contiguous, or else by the strided loop. */
function byRow(
  { path, sizes: [columns], targetStrides, sourceStrides }: Plan,
  { step, isScatter }: Picks,
  target: BufferView,
  source: BufferView,
): MovePiece {
  const { rows } = loopsFor(target, source);
  const isBulk = path === 'runs' && target.bytes > 0;
  if (isBulk && !isScatter) return (...piece) => gatherRuns(target, source, columns, step, ...piece);
  return (listed, picked, offsets, start, end) => {
    for (let i = start; i < end; i++, listed += step) {
      const to = isScatter ? picked + offsets[i] : listed;
      const from = isScatter ? listed : picked + offsets[i];
      if (isBulk) (target.words as Uint8Array).set(wordsAt(source, from, columns), to * target.wordsPerElement);
      else rows(target.words, to, targetStrides[0], 0, source.words, from, sourceStrides[0], 0, columns, 1);
    }
    return true;
  };
}

/** The loops that pick a buffer's words, by 32-bit offsets. */
export const pickLoopsFor = ({ wordKind }: BufferView): Loops => OFFSET_LOOPS[wordKind];

/** Picks each short row as one 32-bit word, as an RGBA pixel is, if all of them lie so. Otherwise it gives `undefined`. */
function pickAsWords(plan: Plan, picks: Picks, target: BufferView, source: BufferView): boolean | undefined {
  const { sizes, targetStrides, sourceStrides, targetOffset, sourceOffset } = plan;
  const { hasRow, count, stride, step } = picks;
  const width = sizes[0];
  const isWord = hasRow && width * target.bytes === 4 && targetStrides[0] === 1 && sourceStrides[0] === 1;
  if (!isWord || count < LEAST_AS_WORDS || plan.count > width) return undefined;
  const isAligned =
    [targetOffset, sourceOffset, stride, step].every((distance) => distance % width === 0) &&
    [target, source].every(({ byteOffset }) => byteOffset % 4 === 0);
  if (!isAligned) return undefined;
  const [to, from] = [target, source].map(({ owner, byteOffset, length }) =>
    viewElements('int32', owner as ArrayBuffer, byteOffset, Math.floor(length / width)),
  );
  return pickInJavaScript(
    { ...plan, rank: 0, count: 1, targetOffset: targetOffset / width, sourceOffset: sourceOffset / width },
    { ...picks, hasRow: false, stride: stride / width, step: step / width },
    to,
    from,
  );
}

/** Picks between two buffers of one dtype. */
export function pickInJavaScript(plan: Plan, picks: Picks, target: BufferView, source: BufferView): boolean {
  const isPicked = pickAsWords(plan, picks, target, source);
  if (isPicked !== undefined) return isPicked;
  // A broadcast axis can be longer than its buffer.
  const has32BitOffsets =
    !target.needs64BitOffsets && !source.needs64BitOffsets && picks.size < 2 ** 31 && picks.entries.length < 2 ** 31;
  const loops = has32BitOffsets ? pickLoopsFor(target) : createLoops64(pickLoopsFor(target).move, false);
  const listers = has32BitOffsets ? LOOPS_32 : LOOPS_64;
  if (picks.hasRow && plan.path !== 'pixels' && plan.path !== 'pixelTiles') {
    return forEachPiece(plan, picks, listers, byRow(plan, picks, target, source));
  }
  const using = (chosen: Loops): MovePiece => byColumn(plan, picks, chosen, target.words, source.words);
  // Indices that serve more than twice are checked faster once, as their offsets are listed.
  const takesIndices =
    has32BitOffsets &&
    picks.entries instanceof Int32Array &&
    plan.count <= 2 &&
    picks.size * target.bytes < MOST_CACHED_TABLE_BYTES;
  const byIndices = takesIndices ? using(INDEX_LOOPS[target.wordKind]) : undefined;
  return forEachPiece(plan, picks, listers, using(loops), byIndices);
}

/** Picks between any two buffers, through their accessors. */
export function pickOneByOne(plan: Plan, picks: Picks, target: Layout, source: Layout): boolean {
  const move: Move = (_target, to, _source, from) =>
    writeElement(target.data, to, castScalar(readElement(source.data, from), target.dtype));
  return forEachPiece(plan, picks, LOOPS_64, byColumn(plan, picks, createLoops64(move, false), [], []));
}
