import { allocateIndices, borrowScratch, bufferViewOf, PIECE, pieceOf, returnScratch } from '@ndkit/core-buffers';
import { sizeOf } from '@ndkit/core-dtypes';
import {
  acceleratorFor,
  type Block,
  type BlockLoop,
  type BufferView,
  type Memo,
  placeIn,
  type ReductionName,
} from '@ndkit/core-engine';
import { countOf, type Layout, memoryOrderOf, otherAxes, planeOf, withAxes } from '@ndkit/core-layout';
import { forEachBlock, LEAST_REORDERED, planCopy, SHORTEST_LOOP } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import { forEachPiece } from './pieces.js';
import { asType, temporaryCopy, transferApart } from './transfer.js';
import { LEAST_COPIED, LEAST_SIDE_BY_SIDE, SHORTEST_IN_VECTORS } from './reduce-thresholds.js';

export type Numbers = Record<number, number>;

/** Reduces each column of a block to an element of `result`, from `at` on. A reduction of one operand ignores `other`. */
export type ReduceLoop = (data: Numbers, block: Block, result: Numbers, at: number, other: Block) => void;

export interface ReduceLoops {
  /** Reduces one column after another. */
  readonly along: ReduceLoop;
  /** Reduces many columns side by side, for when their elements are nearer that way. */
  readonly across: ReduceLoop;
}

/** How a reduction runs on JavaScript. Its name and dtypes together identify it, to accelerators too. */
export interface Reduction {
  readonly name: ReductionName;
  /** What each total starts as. Without one, it starts as one of its own elements. */
  readonly identity?: number | bigint;
  /** `dtypes` are those of the result and the operands. */
  createLoops(needs64BitOffsets: boolean, dtypes: readonly DType[]): ReduceLoops;
}

const known: Memo<ReduceLoops> = new Map();

export function reduceLoops(reduction: Reduction, dtypes: readonly DType[], needs64BitOffsets: boolean): ReduceLoops {
  return needs64BitOffsets
    ? reduction.createLoops(true, dtypes)
    : (placeIn(known, reduction.name, dtypes).value ??= reduction.createLoops(false, dtypes));
}

/** The dtype in which to pass whole columns through scratch memory, if an accelerator's vectors cannot take them as they lie. */
function scratchDTypeFor(x: Layout, dtype: DType, seekingBytes?: number): DType | undefined {
  const { shape, strides } = x;
  const length = shape[shape.length - 1];
  const bytes = sizeOf(dtype);
  const isNear = Math.abs(strides[shape.length - 1]) < SHORTEST_IN_VECTORS;
  const isShort = length < SHORTEST_IN_VECTORS;
  // A few interleaved columns are as far from vectors as columns with gaps, but wide ones do not repay being copied apart.
  const leastNeighbours = isShort || bytes > 4 ? 2 : LEAST_SIDE_BY_SIDE;
  const hasGaps = !strides.some((stride, axis) => stride === 1 && shape[axis] >= leastNeighbours);
  // Short columns are taken side by side, which needs a long run of neighbours across them.
  if (!seekingBytes) return hasGaps || (isShort && isNear) || bufferViewOf(x).dtype !== dtype ? dtype : undefined;
  // Vectors that seek in one size are narrow. They hold too few of any wider elements to repay a copy.
  if (bytes > seekingBytes) return undefined;
  // Nor do they repay closing gaps, except in the shortest columns, or along long ones of narrower elements.
  if (!isShort) return hasGaps && isNear && bytes < seekingBytes ? dtype : undefined;
  if (hasGaps && isNear && length >= SHORTEST_LOOP) return undefined;
  if (bytes < seekingBytes) return 'int32';
  // In a small array, JavaScript takes enough neighbours side by side in the time that it would need to copy them.
  const isCopied = countOf(shape) < PIECE ? Math.abs(strides[shape.length - 1]) < LEAST_SIDE_BY_SIDE : isNear;
  return isCopied ? dtype : undefined;
}

/** A copy that is one block for vectors, with neighbours along the last axis or across it. If it can, it transposes nothing. */
function copyForVectors(x: Layout, scratch: BufferView): Layout {
  const last = x.shape.length - 1;
  const nearest = memoryOrderOf(x)[last];
  const isAlong = x.shape[last] >= SHORTEST_IN_VECTORS && (nearest === last || x.shape[nearest] < SHORTEST_IN_VECTORS);
  if (isAlong) return temporaryCopy(x, scratch.dtype, scratch);
  const across = temporaryCopy(withAxes(x, [last, ...otherAxes(x, last)]), scratch.dtype, scratch);
  return withAxes(across, [...otherAxes(x, 0), 0]);
}

function reduceInto(
  result: Layout,
  x: Layout,
  reduction: Reduction,
  dtypes: readonly DType[],
  accelerated?: BlockLoop,
): void {
  const last = x.shape.length - 1;
  const [length, step] = [x.shape[last], x.strides[last]];
  const [target, view] = [bufferViewOf(result), bufferViewOf(x)];
  const plan = planCopy(result, planeOf(x, last, 0), true);
  const [columns, columnStride] = [plan.sizes[0], plan.sourceStrides[0]];
  const isAcross = columns >= LEAST_SIDE_BY_SIDE && (length < SHORTEST_LOOP || Math.abs(columnStride) < Math.abs(step));
  const isLong = view.needs64BitOffsets || target.needs64BitOffsets || length >= 2 ** 31;
  const { along, across } = reduceLoops(reduction, dtypes, isLong);
  // Vectors go whichever way the neighbours lie. A few columns side by side would leave them nearly empty.
  const goesAcross = step !== 1 && columns >= LEAST_SIDE_BY_SIDE;
  // With neighbours neither way, it gathers each column apart, which only a long one repays.
  const accelerator = acceleratorFor(step === 1 || goesAcross ? length * columns : length / 4);
  // An accelerator that copies data in takes the gaps too, and would do so again for each column.
  const run = accelerator && (step === 1 || goesAcross || !accelerator.copiesIn) ? accelerated : undefined;
  forEachBlock(plan, 1, (at, offset) => {
    const block = { view, offset, step, length, columns, columnStride };
    if (run?.([block], goesAcross, target, at)) return;
    (isAcross ? across : along)(view.numbers as Numbers, block, target.numbers as Numbers, at, block);
  });
}

/** Reduces the last axis of `x`, seen as `dtype`, to a bare array of `resultDType`. That axis is not empty. */
export function reduceLastAxis(reduction: Reduction, x: Layout, dtype: DType, resultDType: DType): Layout {
  const result = allocateIndices(resultDType, x.shape.slice(0, -1));
  const count = countOf(x.shape);
  if (count === 0) return result;
  const last = x.shape.length - 1;
  const kept = last > 1 && count >= LEAST_REORDERED ? memoryOrderOf(planeOf(x, last, 0)) : [];
  // The loops follow the result's order, so a transposed array is reduced in its own and the smaller result is transposed.
  if (kept.some((axis, i) => axis !== i)) {
    transferApart(withAxes(result, kept), reduceLastAxis(reduction, withAxes(x, [...kept, last]), dtype, resultDType));
    return result;
  }
  const accelerator = acceleratorFor(count);
  const isTotal = reduction.identity !== undefined;
  if (isTotal) (result.data as unknown[]).fill(reduction.identity);
  const scratchDType =
    isTotal || count < LEAST_COPIED
      ? undefined
      : accelerator?.reduction(reduction.name, [resultDType, dtype]) &&
        scratchDTypeFor(x, dtype, accelerator.seekingBytes);
  const columnsInPiece = scratchDType ? Math.floor(pieceOf(scratchDType) / x.shape[last]) : 0;
  const dtypes = [resultDType, scratchDType ?? dtype];
  const accelerated = accelerator?.reduction(reduction.name, dtypes);
  if (columnsInPiece === 0) reduceInto(result, asType(x, dtype), reduction, dtypes, accelerated);
  else {
    const scratch = borrowScratch(dtypes[1]);
    const visit = ([found, piece]: readonly Layout[]): void =>
      reduceInto(found, copyForVectors(piece, scratch), reduction, dtypes, accelerated);
    forEachPiece([result, x], visit, columnsInPiece);
    returnScratch(scratch);
  }
  return result;
}
