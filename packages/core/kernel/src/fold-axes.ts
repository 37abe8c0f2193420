// Folds any axes of any views, with no copy of them and with scratch memory of a fixed size.
import { createPlainArray } from '@ndkit/core-allocate';
import { allocateBare, borrowScratch, bufferViewOf, PIECE, returnScratch } from '@ndkit/core-buffers';
import { acceleratorFor, type Block, type BufferView } from '@ndkit/core-engine';
import { contiguousLayout, countOf, flatStride, type Layout, otherAxes, viewOf, withAxes } from '@ndkit/core-layout';
import { advanced, forEachOuter, lineUp, mergedAxes, type SharedAxis } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import { type Fold, isPairwise } from './fold.js';
import { createBlockFolder, type FoldBlock, type FoldOperand } from './fold-block.js';
import { withGaps, withoutGaps } from './fold-gaps.js';
import { type Numbers, reduceLoops } from './reduce.js';
import { forEachPiece } from './pieces.js';
import { temporaryCopy, transferApart } from './transfer.js';
import { LEAST_PLANNED, MOST_CALLS_UNHALVED, MOST_UNHALVED } from './reduce-thresholds.js';

type FoldColumns = (axes: readonly SharedAxis[], offsets: readonly number[], totals: BufferView, at: number) => void;

const inTurn =
  (foldBlock: FoldBlock): FoldColumns =>
  (axes, offsets, totals, at) =>
    forEachOuter(axes, offsets, (starts) => foldBlock(starts, axes[0].size, totals, at));

/** Sums each half of the elements apart, so that the rounding error grows only with the logarithm of their number. */
function inHalves(foldDirectly: FoldColumns, columns: number): FoldColumns {
  return function foldHalves(axes, offsets, totals, at) {
    const count = axes.reduce((product, { size }) => product * size, 1);
    if (count <= MOST_UNHALVED && count / axes[0].size <= MOST_CALLS_UNHALVED) {
      return foldDirectly(axes, offsets, totals, at);
    }
    const outer = axes.findLastIndex(({ size }) => size > 1);
    const { size, strides } = axes[outer];
    const half = Math.floor(size / 2);
    const rest = borrowScratch('float64');
    const [sums, others] = [totals.numbers as Float64Array, (rest.numbers as Float64Array).fill(0, 0, columns)];
    foldHalves(axes.with(outer, { size: half, strides }), offsets, totals, at);
    foldHalves(axes.with(outer, { size: size - half, strides }), advanced(offsets, axes[outer], half), rest, 0);
    for (let column = 0; column < columns; column++) sums[at + column] += others[column];
    returnScratch(rest);
  };
}

/** Totals of a shape, for the first axes of `x` or, with a `keptRank` of 0, for any of its elements. */
function startTotals({ identity }: Fold, x: Layout, keptRank: number, shape: readonly number[], dtype: DType): Layout {
  const totals =
    dtype === 'generic' ? contiguousLayout(dtype, createPlainArray(countOf(shape)), shape) : allocateBare(dtype, shape);
  if (identity === undefined) {
    transferApart(totals, viewOf(x, x.shape.slice(0, keptRank), x.strides.slice(0, keptRank), x.offset));
  } else (totals.data as unknown[]).fill(identity);
  return totals;
}

/** Joins a vector of totals into its first, in pairs. */
function joinTotals(totals: Layout, combine: NonNullable<Fold['combine']>): Layout {
  const data = totals.data as Float64Array;
  for (let gap = 1; gap < data.length; gap *= 2) {
    for (let i = gap; i < data.length; i += 2 * gap) data[i - gap] = combine(data[i - gap], data[i]);
  }
  return viewOf(totals, [], [], 0);
}

/** An operand as one block: where it is, if its dtype and strides allow, and otherwise in a copy. */
function toBlock([x, dtype, through]: FoldOperand, keptRank: number, columns: number): Block {
  const view = bufferViewOf(x);
  const step = flatStride(x, keptRank);
  const columnStride = flatStride(x, 0, keptRank);
  if (step === undefined || columnStride === undefined || view.dtype !== dtype || through || view.isOpaque) {
    return toBlock([temporaryCopy(x, through ?? dtype), dtype], keptRank, columns);
  }
  return { view, offset: x.offset, step, length: countOf(x.shape) / columns, columns, columnStride };
}

/** Folds all but the first `keptRank` axes of operands of one shape, into bare totals of `dtype`. Those are one piece at most. */
export function foldLastAxes(fold: Fold, operands: readonly FoldOperand[], keptRank: number, dtype: DType): Layout {
  const dtypes = [dtype];
  for (const operand of operands) dtypes.push(operand[1]);
  const x = operands[0][0];
  const count = countOf(x.shape);
  // A scan works in place, and so cannot be given a copy.
  const isScattered =
    !fold.combine && (flatStride(x, keptRank) === undefined || flatStride(x, 0, keptRank) === undefined);
  if (count >= LEAST_PLANNED || acceleratorFor(count) || isScattered) {
    const joined = fold.combine && dtype !== 'generic' && acceleratorFor(count) && withGaps(operands, keptRank);
    // A pairwise sum keeps one half's totals in scratch memory.
    if (joined && !(isPairwise(fold.identity, dtypes) && joined[0][0].shape[keptRank - 2] > PIECE)) {
      return withoutGaps(foldInBlocks(fold, joined, keptRank - 1, dtypes), x, keptRank);
    }
    return foldInBlocks(fold, operands, keptRank, dtypes);
  }
  const totals = startTotals(fold, x, keptRank, x.shape.slice(0, keptRank), dtype);
  if (count === 0) return totals;
  const blocks = operands.map((operand) => toBlock(operand, keptRank, countOf(totals.shape)));
  const isLong = blocks.some(({ view }) => view.needs64BitOffsets);
  const { along } = reduceLoops(fold, dtypes, isLong);
  along(blocks[0].view.numbers as Numbers, blocks[0], totals.data as Numbers, 0, blocks[blocks.length - 1]);
  return totals;
}

function foldInBlocks(
  fold: Fold,
  operands: readonly FoldOperand[],
  keptRank: number,
  dtypes: readonly DType[],
): Layout {
  const layouts = operands.map(([x]) => x);
  const { shape } = layouts[0];
  const reduced = mergedAxes(layouts, keptRank, shape.length);
  // One total of many separate rows would take a call for each. So each row gets a total of its own first.
  const join = keptRank === 0 && reduced.length > 1 && reduced[1].size <= PIECE && countOf(shape) > 0 && fold.combine;
  const kept = join ? reduced.splice(1, 1) : mergedAxes(layouts, 0, keptRank);
  const columns = kept[0].size;
  const totals = startTotals(fold, layouts[0], keptRank, join ? [columns] : shape.slice(0, keptRank), dtypes[0]);
  if (countOf(shape) === 0) return totals;
  const scratches: BufferView[] = [];
  const foldDirectly = inTurn(createBlockFolder(fold, operands, dtypes, kept[0], reduced[0], scratches));
  const foldColumns =
    fold.combine && isPairwise(fold.identity, dtypes) ? inHalves(foldDirectly, columns) : foldDirectly;
  const target = bufferViewOf(totals);
  let at = 0;
  forEachOuter(
    kept,
    layouts.map((x) => x.offset),
    (offsets) => {
      foldColumns(reduced, offsets, target, at);
      at += columns;
    },
  );
  scratches.forEach(returnScratch);
  return join ? joinTotals(totals, join) : totals;
}

/**
 * Fills a new result a piece at a time, with what `reducePiece` makes of the operands' matching pieces. It is given them with
 * the reduced axes last. The result may have those, with a size of 1.
 */
export function reduceAxes(
  result: Layout,
  operands: readonly Layout[],
  axes: readonly number[],
  reducePiece: (pieces: readonly Layout[], keptRank: number) => Layout,
  most = PIECE,
): void {
  const count = countOf(result.shape);
  if (count === 0) return;
  const hasReduced = result.shape.length === operands[0].shape.length;
  const all = lineUp(hasReduced ? withAxes(result, otherAxes(result, ...axes)) : result, operands, axes);
  const target = all[0];
  // Each piece of a transposed result would be many short runs, so it is transposed once at the end.
  if (count > most && Math.abs(target.strides.at(-1) as number) > 1) all[0] = allocateBare(target.dtype, target.shape);
  forEachPiece(all, (pieces) => transferApart(pieces[0], reducePiece(pieces.slice(1), pieces[0].shape.length)), most);
  if (all[0] !== target) transferApart(target, all[0]);
}
