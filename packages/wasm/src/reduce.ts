import {
  type Accelerator,
  type Block,
  type BlockLoop,
  createKernelFinder,
  isSameBlock,
  REDUCTIONS,
  type Signature,
} from '@ndkit/core-engine';
import { areNear, inPieces, type Kernel, LONGEST_STEP, type Rows, type Workspace } from './workspace.js';
import { ROWS_AT_ONCE, SHORTEST_RUN } from './thresholds.js';

/** A block as a kernel goes through it. */
const rowsOf = ({ view, offset, step, columnStride }: Block, isAcross: boolean): Rows =>
  isAcross ? { view, offset, step: columnStride, rowStride: step } : { view, offset, step, rowStride: columnStride };

/** Copies `count` rows of `width` elements between a buffer and a region, where they lie end to end and repeat nothing. */
function moveRows(
  workspace: Workspace,
  way: 'put' | 'take',
  region: number,
  rows: Rows,
  start: number,
  count: number,
  width: number,
): void {
  const { view, step, rowStride } = rows;
  const each = step === 0 ? 1 : width;
  if (rowStride === 0) count = 1;
  if (way === 'put' && areNear(each, step, rowStride)) return workspace.putRows(region, rows, start, count, each);
  if (rowStride === each && (step === 0 || step === 1)) return workspace[way](region, view, start, count * each);
  for (let i = 0; i < count; i++, region += each * view.bytes, start += rowStride) {
    if (way === 'put') workspace.putRows(region, rows, start, 1, each);
    else workspace.take(region, view, start, each);
  }
}

/**
 * A kernel takes in a tile of the first operand from A, and of any second from B. It keeps its results in OUT from one tile
 * to the next. It is told the tile's columns, its length and its first index, then the second operand's two
 * strides and its start, in elements from B.
 */
function loopOver(
  workspace: Workspace,
  along: Kernel | undefined,
  across: Kernel | undefined,
  { isScan, seeks }: Signature,
): BlockLoop {
  const { A, B, OUT } = workspace.at;
  return (blocks, isAcross, result, at) => {
    const kernel = isAcross ? across : along;
    const { columns, length } = blocks[0];
    const [first, second] = blocks.map((block) => rowsOf(block, isAcross));
    const size = isAcross ? columns : length;
    const isDense =
      size >= SHORTEST_RUN ||
      areNear(size, first.step, first.rowStride) ||
      (first.step === 1 && first.rowStride === size && size >= 4);
    const repeatsRuns = first.rowStride === 0 && (isAcross ? length : columns) > 1;
    const hasVectors =
      first.step !== 0 &&
      (isScan ? first.step === 1 : [first, second ?? first].every(({ step }) => Math.abs(step) <= LONGEST_STEP));
    if (!kernel || !isDense || repeatsRuns || !hasVectors) return undefined;

    // The dot product of an array with itself needs only one copy of it.
    const isSquare = second && isSameBlock(blocks[0], blocks[1]);
    const room = workspace.pieceBytes / Math.max(first.view.bytes, second?.view.bytes ?? 0);
    // A tile of several rows lets a kernel take them at once, and leaves room in the cache for their totals.
    const mostResults = Math.min(workspace.pieceBytes / result.bytes, isAcross ? room / ROWS_AT_ONCE : Infinity);
    const tileLength = isAcross ? Math.floor(room / Math.min(columns, room, mostResults)) : Math.min(length, room);
    inPieces(columns, Math.min(isAcross ? room : Math.floor(room / tileLength), mostResults), (left, tileColumns) => {
      if (!seeks) workspace.put(OUT, result, at + left, tileColumns);
      inPieces(length, tileLength, (top, rows) => {
        const [count, width] = isAcross ? [rows, tileColumns] : [tileColumns, rows];
        const startOf = ({ offset, step, columnStride }: Block): number => offset + left * columnStride + top * step;
        moveRows(workspace, 'put', A, first, startOf(blocks[0]), count, width);
        if (second && !isSquare) moveRows(workspace, 'put', B, second, startOf(blocks[1]), count, width);
        const strideOf = (runs?: Rows): number => (!runs || runs.rowStride === 0 ? 0 : runs.step === 0 ? 1 : width);
        kernel(
          tileColumns,
          rows,
          top,
          second?.step ? 1 : 0,
          strideOf(second),
          isSquare ? (A - B) / first.view.bytes : 0,
        );
        if (isScan) moveRows(workspace, 'take', A, first, startOf(blocks[0]), count, width);
      });
      workspace.take(OUT, result, at + left, tileColumns);
    });
    return true;
  };
}

export function createReduction(workspace: Workspace): Accelerator['reduction'] {
  return createKernelFinder(REDUCTIONS, (name, type) => {
    const [along, across] = ['Along', 'Across'].map(
      (way): Kernel | undefined => workspace.kernels[`${name}${way}_${type}`],
    );
    return (
      (along || across) && loopOver(workspace, along, across, REDUCTIONS[name as keyof typeof REDUCTIONS] as Signature)
    );
  });
}
