import { isScopeOpen } from '@ndkit/core-allocate';
import {
  allocateBare,
  allocateScratch,
  bareLayout,
  bufferViewOf,
  PIECE,
  pieceOf,
  viewAsDType,
} from '@ndkit/core-buffers';
import { sizeOf } from '@ndkit/core-dtypes';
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
import type { Apply, Loops, OperationLoops, OperationSpecialisation } from './generated/elementwise.js';
import { forEachPiece } from './pieces.js';
import { nextSpecialisation } from './specialisations.js';
import { asType, encode, temporaryCopy, transferApart } from './transfer.js';
import { LEAST_IN_SCRATCH, STRETCH } from './elementwise-thresholds.js';

type AnyApply = Parameters<OperationSpecialisation>[0];

/** What is done to each element. Its name and dtypes together identify an operation, to accelerators too. */
export interface Operation {
  readonly loops: OperationLoops;
  readonly apply: Apply;
  /** Makes the expression for whole words of an operand's dtype. It serves if the result and all operands have one or two bytes alike. */
  readonly onWords?: (dtype: DType) => Apply;
  /** Moves a large result that was made in its operands' order to its place. Default: `transferApart`. */
  readonly copy?: (target: Layout, source: Layout) => void;
}

/** A layout, and the dtype in which an operation is to see its elements. */
export type Typed = readonly [x: Layout, dtype: DType];

/** What runs an operation on one list of dtypes in JavaScript. */
interface Worker extends Loops, Required<Pick<Operation, 'copy'>> {
  readonly dtypes: readonly DType[];
  /** How many elements its loops in scratch memory take as one. */
  readonly lanes: number;
  /** The scratch memory of the result and of each operand, as an array of its first element. A generic one has none. */
  readonly scratches: readonly (Layout | undefined)[];
}

/** The workers, and for each dtype the scratch memory that they share. */
type Workshop = Memo<Worker> & Partial<Record<DType, Layout[]>>;

/** A call takes this while it runs, because an accessor array could make another. */
let idle: Workshop | undefined;

const isFlat = (x: Layout): boolean => flatStride(x) !== undefined;

function createWorker(
  workshop: Workshop,
  { loops, apply, onWords, copy = transferApart }: Operation,
  dtypes: readonly DType[],
): Worker {
  const scratches = dtypes.map((dtype, i) =>
    dtype === 'generic' ? undefined : ((workshop[dtype] ??= [])[i] ??= bareLayout(allocateScratch(dtype), [])),
  );
  const bytes = sizeOf(dtypes[0]);
  const applyToWords = bytes < 4 && dtypes.every((dtype) => sizeOf(dtype) === bytes) && onWords?.(dtypes[1]);
  const arrays = scratches.map((scratch) => {
    const data = scratch?.data as Uint8Array;
    return (applyToWords ? new Int32Array(data.buffer) : data) as never;
  });
  const own = nextSpecialisation(loops.specialisations)(
    apply as AnyApply,
    (applyToWords || apply) as AnyApply,
    ...arrays,
  );
  return { dtypes, lanes: applyToWords ? 4 / bytes : 1, scratches, copy, ...own };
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
  if (count === 0) return;
  // A small call would notice the cost of `map` and of spreading, here and in `runPiece`.
  const dtypes = new Array<DType>(operands.length + 1);
  for (let i = 0; i < dtypes.length; i++) dtypes[i] = (i > 0 ? operands[i - 1] : result)[1];
  const workshop: Workshop = idle ?? new Map();
  const worker = (placeIn(workshop, operation.loops.name, dtypes).value ??= createWorker(workshop, operation, dtypes));
  const accelerated = acceleratorFor(count)?.elementwise(operation.loops.name, dtypes);
  idle = undefined;
  try {
    const layouts = new Array<Layout>(dtypes.length);
    layouts[0] = result[0];
    for (let i = 1; i < dtypes.length; i++) {
      layouts[i] = broadcastTo(ready(operands[i - 1][0], dtypes[i], worker.scratches[i], count), result[0].shape);
    }
    if (accelerated || count > PIECE) runInPieces(worker, accelerated, layouts, count, context);
    else runPiece(worker, accelerated, layouts, count, undefined, context);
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
export function runOf(x: Layout, dtype: DType, isResult: boolean, isAccelerated: unknown): Run | undefined {
  const step = flatStride(x);
  if (step !== 1 && (isResult || (isAccelerated ? step !== 0 : step === undefined))) return undefined;
  const view = bufferViewOf(x);
  const isUsable = view.dtype === dtype && !view.isOpaque && (isAccelerated || !view.needs64BitOffsets);
  return isUsable ? { view, offset: x.offset, step: step as number } : undefined;
}

const isInMemoryOrder = (x: Layout): boolean => isFlat(x) || memoryOrderOf(x).every((axis, i) => axis === i);

/** A result and its operands with their axes in the order of memory, if that is not their own: the result's, or else one in which all operands are flat. */
function inMemoryOrder(layouts: readonly Layout[]): Layout[] | undefined {
  const leader = layouts.find((x) => !isInMemoryOrder(x));
  const turned = leader && layouts.map((x) => withAxes(x, memoryOrderOf(leader)));
  return leader === layouts[0] || turned?.slice(1).every(isFlat) ? turned : undefined;
}

/** Gives an accelerator all of the work at once if it can take it so, and otherwise cuts it into pieces. */
function runInPieces(
  worker: Worker,
  accelerated: RunLoop | undefined,
  layouts: readonly Layout[],
  count: number,
  context: unknown,
): void {
  const { dtypes } = worker;
  if (accelerated) {
    const runs = layouts.map((x, i) => runOf(x, dtypes[i], i === 0, accelerated));
    if (runs.every(Boolean)) return accelerated(count, runs as Run[]);
    if (accelerated.inRows?.(layouts, layouts.map(bufferViewOf), dtypes)) return;
  }
  const turned = count > PIECE && inMemoryOrder(layouts);
  if (turned) {
    const [place, ...operands] = turned;
    if (isInMemoryOrder(place)) return runInPieces(worker, accelerated, turned, count, context);
    // The result is transposed once, after any cast, and not each operand.
    const { dtype } = bufferViewOf(place);
    if (dtype !== 'generic') {
      const room = accelerated?.lend?.(layouts.map(bufferViewOf), count * sizeOf(dtype));
      const written = room ? bareLayout(viewAsDType(dtype, room), place.shape) : allocateBare(dtype, place.shape);
      runInPieces(worker, accelerated, [written, ...operands], count, context);
      return worker.copy(place, written);
    }
  }
  let last: readonly Layout[] | undefined;
  const visit = (pieces: readonly Layout[]): void => {
    runPiece(worker, accelerated, pieces, countOf(pieces[0].shape), last, context);
    last = pieces;
  };
  forEachPiece(layouts, visit, Math.min(...dtypes.map(pieceOf)));
}

const hasSteps = (x: Layout): boolean => (flatStride(x) || 1) !== 1;

/** `last` is the piece before, whose staged operands are still in scratch memory. */
function runPiece(
  worker: Worker,
  accelerated: RunLoop | undefined,
  pieces: readonly Layout[],
  count: number,
  last: readonly Layout[] | undefined,
  context: unknown,
): void {
  const { dtypes, lanes, scratches } = worker;
  const isAllStaged =
    !accelerated &&
    count * lanes >= LEAST_IN_SCRATCH &&
    !dtypes.includes('generic') &&
    // In a long call on wide elements with steps, copying them in and a cold result out costs more than the loop gains.
    !(last && !isScopeOpen() && sizeOf(dtypes[0]) === 8 && hasSteps(pieces[pieces.length - 1]));
  const runs = new Array<Run>(pieces.length);
  let isResultStaged = false;
  for (let i = 0; i < pieces.length; i++) {
    const piece = pieces[i];
    // A first operand with gaps, or in reverse, is stepped through where it is, unless words gain more than its copy costs.
    const run =
      (!isAllStaged || (i === 1 && lanes === 1 && hasSteps(piece))) && runOf(piece, dtypes[i], i === 0, accelerated);
    if (run) {
      runs[i] = run;
      continue;
    }
    isResultStaged ||= i === 0;
    const scratch = scratches[i] && bufferViewOf(scratches[i] as Layout);
    // An operand that is broadcast along the outer axes is the same for every piece.
    const isReady = i === 0 || (last?.[i].offset === piece.offset && haveSameShape(last[i].shape, piece.shape));
    runs[i] = {
      view: isReady && scratch ? scratch : bufferViewOf(temporaryCopy(piece, dtypes[i], scratch)),
      offset: 0,
      step: 1,
    };
  }
  if (accelerated) accelerated(count, runs);
  else if (isAllStaged) {
    const loop = runs[1].step === 1 ? worker.inScratch : worker.stepping;
    for (let i = 0, end = Math.ceil(count / lanes); i < end; i += STRETCH) {
      loop(i, Math.min(i + STRETCH, end), context, runs[1]);
    }
  } else worker.inPlace(count, runs, context);
  if (isResultStaged) transferApart(pieces[0], bareLayout(runs[0].view, pieces[0].shape));
}
