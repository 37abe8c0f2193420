import { allocateBare, allocateScratch, bareLayout, bufferViewOf, PIECE, pieceOf } from '@ndkit/core-buffers';
import { acceleratorFor, type Memo, placeIn, type Run } from '@ndkit/core-engine';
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
import type { Apply, Loops, OperationLoops, OperationSpecialisation } from './generated/elementwise.js';
import { forEachPiece } from './pieces.js';
import { nextSpecialisation } from './specialisations.js';
import { asType, encode, temporaryCopy, transferApart } from './transfer.js';

type AnyApply = Parameters<OperationSpecialisation>[0];

/** What is done to each element. Its name and dtypes together identify an operation, to accelerators too. */
export interface Operation {
  readonly loops: OperationLoops;
  readonly apply: Apply;
}

/** A layout, and the dtype in which an operation is to see its elements. */
export type Typed = readonly [x: Layout, dtype: DType];

/** What runs an operation on one list of dtypes in JavaScript. */
interface Worker extends Loops {
  readonly dtypes: readonly DType[];
  /** The scratch memory of the result and of each operand, as an array of its first element. A generic one has none. */
  readonly scratches: readonly (Layout | undefined)[];
}

/** The workers, and for each dtype the scratch memory that they share. */
type Workshop = Memo<Worker> & Partial<Record<DType, Layout[]>>;

/** A call takes this while it runs, because an accessor array could make another. */
let idle: Workshop | undefined;

/** From this many elements on, JavaScript gains more from working in scratch memory than the copies cost. */
const LEAST_IN_SCRATCH = 2 ** 12;

/** V8 compiles the scratch memory into a loop only when it is next called, so short calls get there sooner than a long one. */
const STRETCH = 2 ** 11;

const isFlat = (x: Layout): boolean => flatStride(x) !== undefined;

function createWorker(workshop: Workshop, { loops, apply }: Operation, dtypes: readonly DType[]): Worker {
  const scratches = dtypes.map((dtype, i) =>
    dtype === 'generic' ? undefined : ((workshop[dtype] ??= [])[i] ??= bareLayout(allocateScratch(dtype), [])),
  );
  const arrays = [0, 1, 2, 3].map((i) => (scratches[i] ?? scratches[1])?.data as never);
  return { dtypes, scratches, ...nextSpecialisation(loops.specialisations)(apply as AnyApply, ...arrays) };
}

/**
 * Runs an operation with its axes in the order of memory, if that is not their own, and returns whether it did. The order is the
 * result's, or else one in which all operands are flat. Then the result is transposed once, and not each of them.
 */
function runInMemoryOrder(operation: Operation, all: readonly Typed[], context: unknown): boolean {
  const [[target, dtype]] = all;
  return all.some(([x]) => {
    if (x.shape.length < target.shape.length || isFlat(x)) return false;
    const axes = memoryOrderOf(x);
    if (axes.every((axis, i) => axis === i)) return false;
    const [[place], ...turned] = all.map(([each, seenAs]): Typed => [
      withAxes(broadcastTo(each, target.shape), axes),
      seenAs,
    ]);
    if (x !== target && (dtype === 'generic' || !turned.every(([operand]) => isFlat(operand)))) return false;
    const written = x === target ? place : allocateBare(dtype, place.shape);
    runElementwise(operation, [written, dtype], turned, context);
    if (written !== place) transferApart(place, written);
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
  const workshop: Workshop = idle ?? new Map();
  const dtypes = all.map((typed) => typed[1]);
  const worker = (placeIn(workshop, operation.loops.name, dtypes).value ??= createWorker(workshop, operation, dtypes));
  idle = undefined;
  try {
    runWith(worker, operation, all, count, context);
  } finally {
    idle = workshop;
  }
}

/** An operand as the loops are to be given it, before it is broadcast to `count` elements. */
function ready(x: Layout, dtype: DType, scratch: Layout | undefined, count: number): Layout {
  // A scalar needs no view of its buffer. A bare one of float16 does, for it holds bits.
  if (scratch && (x.shape.length === 0 || flatStride(x) === 0) && x.dtype !== 'float16') {
    checkFitsBuffer(x);
    encode(bufferViewOf(scratch), 0, readElement(x.data, x.offset));
    return scratch;
  }
  // A small operand that is to be repeated is cast only once.
  return count > PIECE && countOf(x.shape) <= PIECE ? asType(x, dtype) : x;
}

/** The elements of `x` where they are, if they are of `dtype` and one step apart. An accelerator takes only steps of 0 and 1. */
function runOf(x: Layout, dtype: DType, isResult: boolean, isAccelerated: unknown): Run | undefined {
  const step = flatStride(x);
  if (step !== 1 && (isResult || (isAccelerated ? step !== 0 : step === undefined))) return undefined;
  const view = bufferViewOf(x);
  const isUsable = view.dtype === dtype && !view.isOpaque && (isAccelerated || !view.needs64BitOffsets);
  return isUsable ? { view, offset: x.offset, step: step as number } : undefined;
}

function runWith(worker: Worker, operation: Operation, all: readonly Typed[], count: number, context: unknown): void {
  const { dtypes, scratches } = worker;
  const { shape } = all[0][0];
  const accelerated = acceleratorFor(count)?.elementwise(operation.loops.name, dtypes);
  const isAllStaged = !accelerated && count >= LEAST_IN_SCRATCH && !dtypes.includes('generic');
  const layouts = all.map((typed, i) =>
    i > 0 ? broadcastTo(ready(typed[0], dtypes[i], scratches[i], count), shape) : typed[0],
  );
  if (accelerated) {
    const runs = layouts.map((x, i) => runOf(x, dtypes[i], i === 0, accelerated));
    if (runs.every(Boolean)) return accelerated(count, runs as Run[]);
    if (accelerated.inRows?.(layouts, layouts.map(bufferViewOf), dtypes)) return;
  }

  const staged: Layout[] = [];
  const runPiece = (pieces: readonly Layout[]): void => {
    const runs = pieces.map((piece, i): Run => {
      const run = !isAllStaged && runOf(piece, dtypes[i], i === 0, accelerated);
      if (run) return run;
      const scratch = scratches[i] && bufferViewOf(scratches[i]);
      // An operand that is broadcast along the outer axes is the same for every piece.
      const isReady = i === 0 || (staged[i]?.offset === piece.offset && haveSameShape(staged[i].shape, piece.shape));
      staged[i] = piece;
      const view = isReady && scratch ? scratch : bufferViewOf(temporaryCopy(piece, dtypes[i], scratch));
      return { view, offset: 0, step: 1 };
    });
    const target = pieces[0];
    const length = countOf(target.shape);
    if (accelerated) accelerated(length, runs);
    else if (isAllStaged) {
      for (let i = 0; i < length; i += STRETCH) worker.inScratch(i, Math.min(i + STRETCH, length), context);
    } else worker.inPlace(length, runs, context);
    if (staged[0] === target) transferApart(target, bareLayout(runs[0].view, target.shape));
  };
  forEachPiece(layouts, runPiece, count > PIECE ? Math.min(...dtypes.map(pieceOf)) : PIECE);
}
