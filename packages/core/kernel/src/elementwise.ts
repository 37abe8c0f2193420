import { allocateBare, allocateScratch, bareLayout, bufferViewOf, PIECE, pieceOf } from '@ndkit/core-buffers';
import { acceleratorFor, type Memo, placeIn, type Run, type RunLoop } from '@ndkit/core-engine';
import {
  broadcastTo,
  checkFitsBuffer,
  countOf,
  flatStride,
  haveSameShape,
  type Layout,
  memoryOrderOf,
  readElement,
  withAxes,
} from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import {
  type Apply,
  type Loops,
  type OperationLoops,
  type OperationSpecialisation,
  OPERATION_64,
} from './generated/elementwise.js';
import { forEachPiece } from './pieces.js';
import { nextSpecialisation } from './specialisations.js';
import { asType, encode, temporaryCopy, transfer } from './transfer.js';

/** What is done to each element. Its name and dtypes together identify an operation, to accelerators too. */
export interface Operation {
  readonly loops: OperationLoops;
  readonly apply: Apply;
}

/** A layout, and the dtype in which an operation is to see its elements. */
export type Typed = readonly [x: Layout, dtype: DType];

/** For each dtype, the scratch memory of the result and of each operand, as an array of its first element. */
type Scratches = Partial<Record<DType, Layout[]>>;

/** A call takes these while it runs, because an accessor array could make another. */
let idle: Scratches | undefined;

/** From this many elements on, JavaScript gains more from working in scratch memory than the copies cost. */
const LEAST_IN_SCRATCH = 2 ** 12;

type Loop = RunLoop & ((count: number, runs: readonly Run[], context: unknown, isAllStaged?: boolean) => void);

const known: Memo<Loop> = new Map();

const isFlat = (x: Layout): boolean => flatStride(x) !== undefined;

function javascriptLoop({ loops, apply }: Operation, scratches: readonly unknown[]): Loop {
  const create = (specialisation: OperationSpecialisation): Loops =>
    specialisation(apply as Parameters<OperationSpecialisation>[0], ...(scratches as never[]));
  const { inPlace, inScratch } = create(nextSpecialisation(loops.specialisations));
  return (count, runs, context?: unknown, isAllStaged?: boolean) => {
    if (isAllStaged && runs[0].view.numbers === scratches[0]) inScratch(count, context);
    else if (runs.some(({ view }) => view.needs64BitOffsets)) create(OPERATION_64).inPlace(count, runs, context);
    else inPlace(count, runs, context);
  };
}

/**
 * Runs an operation with its axes in the order of memory, if that is not their own, and returns whether it did. The order is the
 * result's, or else one in which all operands are flat. Then the result is transposed once, and not each of them.
 */
function runInMemoryOrder(operation: Operation, all: readonly Typed[], context: unknown): boolean {
  const [[target, dtype]] = all;
  return all.some(([x]) => {
    const axes = memoryOrderOf(x);
    if (axes.length < target.shape.length || isFlat(x) || axes.every((axis, i) => axis === i)) return false;
    const [[place], ...turned] = all.map(([each, seenAs]): Typed => [
      withAxes(broadcastTo(each, target.shape), axes),
      seenAs,
    ]);
    if (x !== target && (dtype === 'generic' || !turned.every(([operand]) => isFlat(operand)))) return false;
    const written = x === target ? place : allocateBare(dtype, place.shape);
    runElementwise(operation, [written, dtype], turned, context);
    if (written !== place) transfer(place, written);
    return true;
  });
}

/**
 * Writes an operation on broadcast operands to a result that none of them overlaps, unless it is the very same view.
 * What a loop cannot use in place, by its dtype or its strides, goes through scratch memory by way of a planned copy.
 */
export function runElementwise(
  operation: Operation,
  result: Typed,
  operands: readonly Typed[],
  context?: unknown,
): void {
  const count = countOf(result[0].shape);
  const all = [result, ...operands];
  if (count === 0 || (count > PIECE && runInMemoryOrder(operation, all, context))) return;
  const scratches = idle ?? {};
  idle = undefined;
  try {
    runWith(scratches, operation, all, count, context);
  } finally {
    idle = scratches;
  }
}

function runWith(own: Scratches, operation: Operation, all: readonly Typed[], count: number, context: unknown): void {
  const { shape } = all[0][0];
  const dtypes = all.map((typed) => typed[1]);
  const scratchAt = (dtype: DType, i: number): Layout | undefined =>
    dtype === 'generic' ? undefined : ((own[dtype] ??= [])[i] ??= bareLayout(allocateScratch(dtype), []));
  const { name } = operation.loops;
  const accelerated = acceleratorFor(count)?.elementwise(name, dtypes);
  const loop: Loop =
    accelerated ??
    (placeIn(known, name, dtypes).value ??= javascriptLoop(
      operation,
      dtypes.map((dtype, i) => scratchAt(dtype, i)?.data),
    ));

  const layouts = all.map(([x, dtype], i) => {
    // A scalar needs no view of its buffer. A bare one of float16 does, for it holds bits.
    const scalar =
      i > 0 && (x.shape.length === 0 || flatStride(x) === 0) && x.dtype !== 'float16' && scratchAt(dtype, i);
    if (scalar) {
      checkFitsBuffer(x);
      encode(bufferViewOf(scalar), 0, readElement(x.data, x.offset));
    }
    // A small operand that is to be repeated is cast only once.
    return broadcastTo(scalar || (count > PIECE && countOf(x.shape) <= PIECE ? asType(x, dtype) : x), shape);
  });
  const isAllStaged = !accelerated && count >= LEAST_IN_SCRATCH && !dtypes.includes('generic');
  const runOf = (x: Layout, i: number): Run | undefined => {
    const view = bufferViewOf(x);
    const step = flatStride(x) as number;
    // Only JavaScript's loops take steps past 1.
    const isUsable = !isAllStaged && (step === 1 || (i > 0 && (accelerated ? step === 0 : step !== undefined)));
    return isUsable && view.dtype === dtypes[i] && !view.isOpaque ? { view, offset: x.offset, step } : undefined;
  };
  const whole = layouts.map(runOf);
  if (whole.every(Boolean)) return loop(count, whole as Run[], context);
  if (loop.inRows?.(layouts, layouts.map(bufferViewOf), dtypes)) return;

  const copied: Layout[] = [];
  forEachPiece(
    layouts,
    (pieces) => {
      const [target] = pieces;
      const runs = pieces.map((piece, i): Run => {
        const run = pieces === layouts ? whole[i] : runOf(piece, i);
        if (run) return run;
        const place = scratchAt(dtypes[i], i);
        const scratch = place && bufferViewOf(place);
        // An operand that is broadcast along the outer axes is the same for every piece.
        const isReady = i === 0 || (copied[i]?.offset === piece.offset && haveSameShape(copied[i].shape, piece.shape));
        copied[i] = piece;
        const view = isReady && scratch ? scratch : bufferViewOf(temporaryCopy(piece, dtypes[i], scratch));
        return { view, offset: 0, step: 1 };
      });
      loop(countOf(target.shape), runs, context, isAllStaged);
      if (copied[0] === target) transfer(target, bareLayout(runs[0].view, target.shape));
    },
    count > PIECE ? Math.min(...dtypes.map(pieceOf)) : PIECE,
  );
}
