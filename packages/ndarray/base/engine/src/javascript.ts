import { Layout } from '@ndkit/ndarray-base-layout';
import { castLoops } from './casts.js';
import { type Plan, forEachBlock } from './plan.js';
import type { Store } from './store.js';
import { type BlockLoop, createWideLoops, type Loops, MOVERS } from './generated/strided.js';

/** A tile of this many elements, at most this many rows tall, reads few enough source rows at once to prefetch them all. */
const TILE_AREA = 4096;
const TILE_HEIGHT = 256;

/** A shorter row of two-word elements is filled faster by the loop. */
const SHORTEST_DOUBLED = 128;

type Words = Uint8Array;

/** The words of `count` elements of a store. Constructing a view is twice as fast as `subarray`. */
export function wordsAt(
  { words, owner, byteOffset, bytes, wordsPerElement }: Store,
  position: number,
  count: number,
): Words {
  return new (words.constructor as Uint8ArrayConstructor)(
    owner as ArrayBuffer,
    byteOffset + position * bytes,
    count * wordsPerElement,
  );
}

/** The loops that move a store's words, or cast the numbers of `source` to it. */
export function loopsFor(target: Store, source: Store): Loops {
  const loops = target.dtype === source.dtype ? MOVERS[target.mover] : castLoops(source.dtype, target.dtype);
  return target.isWide || source.isWide ? createWideLoops(loops.move) : loops;
}

function copyRuns(plan: Plan, target: Store, source: Store): void {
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

function fillRuns(plan: Plan, target: Words, source: Words, isOneWord: boolean): void {
  const length = plan.sizes[0];
  forEachBlock(plan, 1, (to, from) => {
    if (isOneWord) return void target.fill(source[from], to, to + length);
    // `fill` cannot repeat a pair of words, so the first pair is doubled along the row.
    target[2 * to] = source[2 * from];
    target[2 * to + 1] = source[2 * from + 1];
    for (let done = 1; done < length; done *= 2)
      target.copyWithin(2 * (to + done), 2 * to, 2 * (to + Math.min(done, length - done)));
  });
}

/** A short axis 0 goes outermost, so that the long loop runs along axis 1. */
function swapped(loop: BlockLoop): BlockLoop {
  return (target, to, toStep, toJump, source, from, fromStep, fromJump, columns, rows) =>
    loop(target, to, toJump, toStep, source, from, fromJump, fromStep, rows, columns);
}

/** Runs `loop` on the plan's two innermost axes, in tiles over the axes `across` and `across + 1`. */
function copyTiles(plan: Plan, across: 0 | 1, loop: BlockLoop, target: Words, source: Words): void {
  const { sizes, targetStrides, sourceStrides } = plan;
  const down = across + 1;
  const tileHeight = plan.path === 'pixels' ? 1 : Math.min(sizes[down], TILE_HEIGHT);
  const tileWidth = Math.ceil(TILE_AREA / tileHeight);
  const copyBlock = (to: number, from: number, columns: number, rows: number): void =>
    loop(
      target,
      to,
      targetStrides[0],
      targetStrides[1],
      source,
      from,
      sourceStrides[0],
      sourceStrides[1],
      columns,
      rows,
    );

  forEachBlock(plan, down + 1, (targetStart, sourceStart) => {
    for (let top = 0; top < sizes[down]; top += tileHeight) {
      const height = Math.min(tileHeight, sizes[down] - top);
      for (let left = 0; left < sizes[across]; left += tileWidth) {
        const width = Math.min(tileWidth, sizes[across] - left);
        const to = targetStart + top * targetStrides[down] + left * targetStrides[across];
        const from = sourceStart + top * sourceStrides[down] + left * sourceStrides[across];
        if (across === 0) copyBlock(to, from, width, height);
        else
          for (let row = 0; row < height; row++)
            copyBlock(to + row * targetStrides[down], from + row * sourceStrides[down], sizes[0], width);
      }
    }
  });
}

/** What the loops of `loopsFor` index. */
const cellsOf = (store: Store, other: Store): Words =>
  (store.dtype === other.dtype ? store.words : store.numbers) as Words;

/** Copies views of one or two axes. At rank 1, the one row's jumps are never used. */
export function copyUnplanned(target: Layout, to: Store, source: Layout, from: Store): void {
  const last = target.shape.length - 1;
  loopsFor(to, from).rows(
    cellsOf(to, from),
    target.offset,
    target.strides[last],
    target.strides[0],
    cellsOf(from, to),
    source.offset,
    source.strides[last],
    source.strides[0],
    target.shape[last],
    last === 0 ? 1 : target.shape[0],
  );
}

/** Runs a plan between two stores of one dtype, or casts between real or boolean ones. */
export function copyInJavaScript(plan: Plan, targetStore: Store, sourceStore: Store): void {
  const { path, sizes, targetStrides, sourceStrides } = plan;
  const target = cellsOf(targetStore, sourceStore);
  const source = cellsOf(sourceStore, targetStore);
  const isOneWord = targetStore.wordsPerElement === 1;
  if (targetStore.bytes > 0 && (path === 'runs' || (path === 'reversed' && isOneWord)))
    return copyRuns(plan, targetStore, sourceStore);
  if (path === 'fill' && (isOneWord || sizes[0] >= SHORTEST_DOUBLED)) return fillRuns(plan, target, source, isOneWord);

  const loops = loopsFor(targetStore, sourceStore);
  if (path === 'tiles') return copyTiles(plan, 0, loops.rows, target, source);
  // Tiles keep the passes over each channel in cache.
  if (path === 'pixelTiles' || (path === 'pixels' && sizes[1] >= 16))
    return copyTiles(plan, 1, swapped(loops.rows), target, source);
  const loop = loops.rows;
  forEachBlock(plan, 2, (to, from) =>
    loop(
      target,
      to,
      targetStrides[0],
      targetStrides[1],
      source,
      from,
      sourceStrides[0],
      sourceStrides[1],
      sizes[0],
      sizes[1],
    ),
  );
}
