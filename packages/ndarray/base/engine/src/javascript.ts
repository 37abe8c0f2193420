import { castLoops } from './casts.js';
import { type Plan, forEachBlock } from './plan.js';
import { type Store, isWide } from './store.js';
import { type BlockLoop, createWideLoops, MOVERS } from './generated/loops.js';

/** A tile of this many elements, at most this many rows tall, keeps both sides in the first-level cache. */
const TILE_AREA = 2048;
const TILE_HEIGHT = 64;

type Words = Uint8Array;

function copyRuns(plan: Plan, target: Words, source: Words, wordsPerElement: number): void {
  const length = plan.sizes[0] * wordsPerElement;
  let run = source;
  let runStart = -1;
  forEachBlock(plan, 1, (to, from) => {
    // A broadcast row needs only one subarray.
    if (from !== runStart) run = source.subarray(from * wordsPerElement, from * wordsPerElement + length);
    runStart = from;
    target.set(run, to * wordsPerElement);
  });
}

function fillRuns(plan: Plan, target: Words, source: Words): void {
  const length = plan.sizes[0];
  forEachBlock(plan, 1, (to, from) => target.fill(source[from], to, to + length));
}

/** Runs `loop` on the plan's two innermost axes, in tiles over the axes `across` and `across + 1`. */
function copyTiles(plan: Plan, across: 0 | 1, loop: BlockLoop, target: Words, source: Words): void {
  const { sizes, targetStrides, sourceStrides } = plan;
  const down = across + 1;
  const tileHeight = Math.min(sizes[down], TILE_HEIGHT);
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
            copyBlock(to + row * targetStrides[2], from + row * sourceStrides[2], sizes[0], width);
      }
    }
  });
}

/** Runs a plan between two stores of one dtype, or casts between real or boolean ones. */
export function copyInJavaScript(plan: Plan, targetStore: Store, sourceStore: Store): void {
  const { path, sizes, targetStrides, sourceStrides } = plan;
  const isCast = targetStore.dtype !== sourceStore.dtype;
  const target = (isCast ? targetStore.numbers : targetStore.words) as Words;
  const source = (isCast ? sourceStore.numbers : sourceStore.words) as Words;
  if (path === 'runs' && targetStore.bytes > 0) return copyRuns(plan, target, source, targetStore.wordsPerElement);
  if (path === 'fill' && targetStore.wordsPerElement === 1) return fillRuns(plan, target, source);

  let loops = isCast ? castLoops(sourceStore.dtype, targetStore.dtype) : MOVERS[targetStore.mover];
  if (isWide(targetStore) || isWide(sourceStore)) loops = createWideLoops(loops.move);
  if (path === 'tiles') return copyTiles(plan, 0, loops.rows, target, source);
  if (path === 'pixelTiles') return copyTiles(plan, 1, loops.pixels, target, source);
  const loop = path === 'pixels' ? loops.pixels : loops.rows;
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
