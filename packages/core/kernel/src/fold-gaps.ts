// A window's short rows would each take a call of an accelerator. Folding the gaps between them too makes them one long row.
import { bufferViewOf } from '@ndkit/core-buffers';
import { type Layout, spliced, viewOf } from '@ndkit/core-layout';
import type { FoldOperand } from './fold-block.js';
import { temporaryCopy } from './transfer.js';
import { LONGEST_ROW_WITH_GAP } from './reduce-thresholds.js';

/** The operands with their last two kept axes as one, gaps and all, if those are a window's and the gaps are the lesser part. */
export function withGaps(operands: readonly FoldOperand[], keptRank: number): FoldOperand[] | undefined {
  if (keptRank < 2) return undefined;
  const axis = keptRank - 2;
  const { shape, strides } = operands[0][0];
  const [rows, columns, rowStride] = [shape[axis], shape[axis + 1], strides[axis]];
  const isWindow = rows > 1 && columns <= LONGEST_ROW_WITH_GAP && rowStride > columns && rowStride < 2 * columns;
  const isAlike = ([x]: FoldOperand): boolean =>
    x.strides[axis] === rowStride && x.strides[axis + 1] === 1 && bufferViewOf(x).bytes > 0;
  if (!isWindow || !operands.every(isAlike)) return undefined;
  const joined = spliced(shape, axis, 2, [(rows - 1) * rowStride + columns]);
  return operands.map(([x, ...seenAs]) => [viewOf(x, joined, spliced(x.strides, axis, 1), x.offset), ...seenAs]);
}

/** The totals of `x` alone, from those of `withGaps`. */
export function withoutGaps(totals: Layout, x: Layout, keptRank: number): Layout {
  const strides = spliced(totals.strides, keptRank - 2, 0, [x.strides[keptRank - 2]]);
  return temporaryCopy(viewOf(totals, x.shape.slice(0, keptRank), strides, 0), totals.dtype);
}
