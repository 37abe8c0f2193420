import { wordsAt } from '@ndkit/core-buffers';
import type { BufferView, Plan } from '@ndkit/core-engine';
import type { Layout } from '@ndkit/core-layout';
import { forEachBlock } from '@ndkit/core-plan';
import { castLoops } from './casts.js';
import { createLoops64, type Loops, WORD_LOOPS } from './generated/strided.js';
import {
  FILLED_BY_LOOP,
  LEAST_PIXELS,
  MOST_REPEATED_BYTES,
  NEAR_ROWS,
  SHORTEST_DOUBLED,
  TILE_AREA,
  TILE_HEIGHT,
} from './copy-thresholds.js';

type Words = Uint8Array;

/** The loops that move a buffer's words, or cast the numbers of `source` to it. */
export function loopsFor(target: BufferView, source: BufferView): Loops {
  const loops = target.dtype === source.dtype ? WORD_LOOPS[target.wordKind] : castLoops(source.dtype, target.dtype);
  return target.needs64BitOffsets || source.needs64BitOffsets ? createLoops64(loops.move) : loops;
}

function copyRuns(plan: Plan, target: BufferView, source: BufferView): void {
  const { words, wordsPerElement } = target;
  const length = plan.sizes[0];
  const isReversed = plan.path === 'reversed';
  let run: Words;
  let runStart = -1;
  forEachBlock(plan, 1, (to, from) => {
    // A broadcast row needs only one view.
    if (from !== runStart) run = wordsAt(source, isReversed ? from - length + 1 : from, length);
    runStart = from;
    (words as Words).set(run, to * wordsPerElement);
    if (isReversed) wordsAt(target, to, length).reverse();
  });
}

/**
 * `fill` cannot repeat a pair of words, and on all but bytes can be slower than a bulk copy. So it only starts a row, which is then copied along.
 * But it is the faster on cold memory, and a row that starts with zero may lie on that.
 */
function fillRuns(
  plan: Plan,
  { bytes, wordsPerElement: words }: BufferView,
  target: Words,
  source: Words,
  rows: Loops['rows'],
): void {
  const length = plan.sizes[0];
  const most = MOST_REPEATED_BYTES / bytes;
  forEachBlock(plan, 1, (to, from) => {
    let done = FILLED_BY_LOOP;
    if (words === 1) {
      done = bytes > 1 && length > most && target[to] ? most : length;
      target.fill(source[from], to, to + done);
    } else rows(target, to, 1, 0, source, from, 0, 0, done, 1);
    for (let count; done < length; done += count) {
      count = Math.min(done, most, length - done);
      target.copyWithin(words * (to + done), words * to, words * (to + count));
    }
  });
}

type CopyBlock = (to: number, from: number, innerSize: number, outerSize: number) => void;

/** Copies in tiles over the axes `across` and `across + 1`. */
function copyTiles(plan: Plan, across: number, copyBlock: CopyBlock): void {
  const { sizes, targetStrides, sourceStrides } = plan;
  const down = across + 1;
  const tileHeight = plan.path === 'pixelTiles' || !across ? Math.min(sizes[down], TILE_HEIGHT) : 1;
  const tileWidth = Math.ceil(TILE_AREA / tileHeight);
  forEachBlock(plan, down + 1, (targetStart, sourceStart) => {
    for (let top = 0; top < sizes[down]; top += tileHeight) {
      const height = Math.min(tileHeight, sizes[down] - top);
      for (let left = 0; left < sizes[across]; left += tileWidth) {
        const width = Math.min(tileWidth, sizes[across] - left);
        const to = targetStart + top * targetStrides[down] + left * targetStrides[across];
        const from = sourceStart + top * sourceStrides[down] + left * sourceStrides[across];
        if (across) {
          for (let row = 0; row < height; row++) {
            copyBlock(to + row * targetStrides[down], from + row * sourceStrides[down], width, sizes[0]);
          }
        } else copyBlock(to, from, width, height);
      }
    }
  });
}

/** What the loops of `loopsFor` index. */
const dataOf = (view: BufferView, other: BufferView): Words =>
  (view.dtype === other.dtype || (view.wordsPerElement === 2 && other.bytes > 0) ? view.words : view.numbers) as Words;

/** Copies views a plane at a time. At rank 1, the strides between rows are never used. */
export function copyUnplanned(target: Layout, to: BufferView, source: Layout, from: BufferView): void {
  const { shape, strides: targetStrides } = target;
  const sourceStrides = source.strides;
  const { rows } = loopsFor(to, from);
  const targetData = dataOf(to, from);
  const sourceData = dataOf(from, to);
  const last = shape.length - 1;
  const down = last && last - 1;
  let planes = 1;
  for (let axis = 0; axis < down; axis++) planes *= shape[axis];
  for (let plane = 0; plane < planes; plane++) {
    let targetStart = target.offset;
    let sourceStart = source.offset;
    for (let axis = down - 1, rest = plane; rest > 0; rest = (rest / shape[axis--]) | 0) {
      targetStart += (rest % shape[axis]) * targetStrides[axis];
      sourceStart += (rest % shape[axis]) * sourceStrides[axis];
    }
    rows(
      targetData,
      targetStart,
      targetStrides[last],
      targetStrides[down],
      sourceData,
      sourceStart,
      sourceStrides[last],
      sourceStrides[down],
      shape[last],
      last ? shape[down] : 1,
    );
  }
}

/** Runs a plan between two buffers of one dtype, or casts between real or boolean ones. */
export function copyInJavaScript(plan: Plan, targetView: BufferView, sourceView: BufferView): void {
  const { path, sizes, targetStrides, sourceStrides } = plan;
  const target = dataOf(targetView, sourceView);
  const source = dataOf(sourceView, targetView);
  const { rows } = loopsFor(targetView, sourceView);
  const isOneWord = targetView.wordsPerElement === 1;
  if (targetView.bytes > 0 && (path === 'runs' || (path === 'reversed' && isOneWord))) {
    return copyRuns(plan, targetView, sourceView);
  }
  if (path === 'fill' && (isOneWord || sizes[0] >= SHORTEST_DOUBLED)) {
    return fillRuns(plan, targetView, target, source, rows);
  }

  // Pixels, and short rows near one another, are copied one channel at a time, and tiles keep those passes in cache.
  const hasNearRows = isOneWord && path !== 'ordered' && Math.abs(sourceStrides[1]) + targetStrides[1] <= NEAR_ROWS;
  const inner = +(path === 'pixelTiles' || ((path === 'pixels' || hasNearRows) && sizes[1] >= LEAST_PIXELS));
  // A block is of the plan's two innermost axes, and the long loop runs along the axis `inner`.
  const copyBlock: CopyBlock = (to, from, innerSize, outerSize) =>
    rows(
      target,
      to,
      targetStrides[inner],
      targetStrides[1 - inner],
      source,
      from,
      sourceStrides[inner],
      sourceStrides[1 - inner],
      innerSize,
      outerSize,
    );
  if (inner || path === 'tiles') copyTiles(plan, inner, copyBlock);
  else forEachBlock(plan, 2, (to, from) => copyBlock(to, from, sizes[0], sizes[1]));
}
