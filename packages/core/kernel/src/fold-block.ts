// Runs a fold on the innermost kept axis and the innermost reduced one.
import { borrowScratch, bufferViewOf, pieceOf } from '@ndkit/core-buffers';
import { acceleratorFor, type Block, type BufferView } from '@ndkit/core-engine';
import { type Layout, viewOf } from '@ndkit/core-layout';
import { distanceOf, type SharedAxis, SHORTEST_LOOP } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import type { Fold } from './fold.js';
import { type Numbers, reduceLoops } from './reduce.js';
import { temporaryCopy } from './transfer.js';

/** Takes `length` elements of each column, which start at the operands' `offsets`, into the totals from `at` on. */
export type FoldBlock = (offsets: readonly number[], length: number, totals: BufferView, at: number) => void;

/** A layout, the dtype in which a fold is to see its elements, and any other that they are cast to on their way there. */
export type FoldOperand = readonly [x: Layout, dtype: DType, through?: DType];

/** A block of `x`, copied to `scratch` so that its elements lie side by side the way that the loop goes. Repeats stay repeats. */
function copyBlock([x, , through]: FoldOperand, block: Block, isAcross: boolean, scratch: BufferView): Block {
  const { offset, step, length, columns, columnStride } = block;
  const [rows, width] = [step === 0 ? 1 : length, columnStride === 0 ? 1 : columns];
  const source = isAcross
    ? viewOf(x, [rows, width], [step, columnStride], offset)
    : viewOf(x, [width, rows], [columnStride, step], offset);
  const { strides } = temporaryCopy(through ? temporaryCopy(source, through) : source, scratch.dtype, scratch);
  const [along, across] = isAcross ? strides : strides.toReversed();
  return { view: scratch, offset: 0, step: step && along, length, columns, columnStride: columnStride && across };
}

/** `dtypes` are the totals', then those that the operands are seen as. The caller is to return what it puts in `scratches`. */
export function createBlockFolder(
  fold: Fold,
  operands: readonly FoldOperand[],
  dtypes: readonly DType[],
  kept: SharedAxis,
  reduced: SharedAxis,
  scratches: (BufferView | undefined)[],
): FoldBlock {
  const views = operands.map(([x]) => bufferViewOf(x));
  const columns = kept.size;
  const areColumnsNearer = columns > 1 && distanceOf(kept.strides) < distanceOf(reduced.strides);
  const isAcross = Math.min(columns, reduced.size) < SHORTEST_LOOP ? columns > reduced.size : areColumnsNearer;
  const isLong = views.some((view) => view.needs64BitOffsets) || Math.max(columns, reduced.size) >= 2 ** 31;
  const javascript = reduceLoops(fold, dtypes, isLong)[isAcross ? 'across' : 'along'];
  const accelerator = acceleratorFor(columns * reduced.size);
  // An accelerator that copies data in would take each of a few interleaved columns apart. Vectors of two doubles cannot repay that.
  const isInterleaved = areColumnsNearer && !isAcross && columns > 2 && views[0].bytes > 2 && dtypes[0] === 'float64';
  // Nor can they repay gathering elements that are far apart both ways, which takes as long as folding them.
  const isSparse = [kept, reduced].every(({ strides }) => Math.abs(strides[0]) > (accelerator?.longestStep ?? 0));
  const isWasteful = accelerator?.copiesIn && (isInterleaved || isSparse);
  const accelerated = isWasteful ? undefined : accelerator?.reduction(fold.name, dtypes);
  const run = (blocks: readonly Block[], totals: BufferView, at: number): void => {
    if (accelerated?.(blocks, isAcross, totals, at)) return;
    javascript(blocks[0].view.numbers as Numbers, blocks[0], totals.numbers as Numbers, at, blocks[1] ?? blocks[0]);
  };
  const blockAt = (i: number, offset: number, length: number, width: number): Block => ({
    view: views[i],
    offset,
    step: reduced.strides[i],
    length,
    columns: width,
    columnStride: kept.strides[i],
  });

  // Another dtype goes through scratch memory, and so do strides that an accelerator's vectors cannot take.
  views.forEach((view, i) => {
    const [, dtype, through] = operands[i];
    const stride = (isAcross ? kept : reduced).strides[i];
    const isSpread = accelerated && stride !== 1 && Math.abs(stride) > (accelerator?.longestStep ?? 0) && fold.combine;
    const isCopied = view.dtype !== dtype || through || view.isOpaque || isSpread;
    scratches[i] = isCopied ? borrowScratch(dtype) : undefined;
  });
  if (!scratches.some(Boolean)) {
    return (offsets, length, totals, at) =>
      run(
        offsets.map((offset, i) => blockAt(i, offset, length, columns)),
        totals,
        at,
      );
  }
  const area = Math.min(...operands.map(([, dtype]) => pieceOf(dtype)));
  return (offsets, length, totals, at) => {
    // A tile is as long as it can be the way that memory runs.
    const width = Math.min(
      columns,
      areColumnsNearer ? area / SHORTEST_LOOP : Math.floor(area / Math.min(length, area)),
    );
    const height = Math.floor(area / width);
    for (let left = 0; left < columns; left += width) {
      for (let top = 0; top < length; top += height) {
        const tiles = scratches.map((scratch, i) => {
          const offset = offsets[i] + left * kept.strides[i] + top * reduced.strides[i];
          const tile = blockAt(i, offset, Math.min(height, length - top), Math.min(width, columns - left));
          return scratch ? copyBlock(operands[i], tile, isAcross, scratch) : tile;
        });
        run(tiles, totals, at + left);
      }
    }
  };
}
