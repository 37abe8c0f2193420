import {
  allocateBare,
  bareLayout,
  borrowScratch,
  bufferViewOf,
  PIECE,
  pieceOf,
  returnScratch,
} from '@ndkit/core-buffers';
import { acceleratorFor, type BufferView, type Memo, placeIn, type Run, type RunLoop } from '@ndkit/core-engine';
import {
  broadcastTo,
  checkFitsBuffer,
  countOf,
  flatStride,
  haveSameShape,
  type Layout,
  readElement,
  withAxes,
} from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import { type Apply, type OperationLoops, type Specialisation, SPECIALISATION_64 } from './generated/elementwise.js';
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

type Loop = (...args: [...Parameters<RunLoop>, context: unknown]) => void;

const known: Memo<Loop> = new Map();

function javascriptLoop(operation: Operation): Loop {
  const apply = operation.apply as Parameters<Specialisation>[0];
  const loop32 = nextSpecialisation(operation.loops.specialisations)(apply);
  return (count, runs, context) => {
    const loop = runs.some(({ view }) => view.needs64BitOffsets) ? SPECIALISATION_64(apply) : loop32;
    loop(count, runs, context);
  };
}

/** A layout as a run that a loop can use where it is, if it is one. Only JavaScript's loops take steps past 1. */
function runOf(x: Layout, dtype: DType, isResult: boolean, isAccelerated: boolean): Run | undefined {
  const view = bufferViewOf(x);
  const step = flatStride(x) as number;
  const isUsable = step === 1 || (!isResult && (isAccelerated ? step === 0 : step !== undefined));
  return isUsable && view.dtype === dtype && !view.isOpaque ? { view, offset: x.offset, step } : undefined;
}

/** The axes of a layout, from the farthest apart in memory to the nearest. */
const memoryOrderOf = ({ strides }: Layout): number[] =>
  [...strides.keys()].sort((a, b) => Math.abs(strides[b]) - Math.abs(strides[a]));

/**
 * Runs an operation with its axes in the order of memory, if that is not their own, and returns whether it did. The order is the
 * result's, or else one in which all operands are flat. Then the result is transposed once, and not each of them.
 */
function runInMemoryOrder(
  operation: Operation,
  [target, dtype]: Typed,
  operands: readonly Typed[],
  context: unknown,
): boolean {
  for (const [x] of [[target], ...operands]) {
    const axes = memoryOrderOf(x);
    if (axes.length < target.shape.length || flatStride(x) !== undefined || axes.every((axis, i) => axis === i)) {
      continue;
    }
    const turned = operands.map(([operand, seenAs]): Typed => [
      withAxes(broadcastTo(operand, target.shape), axes),
      seenAs,
    ]);
    if (x !== target && (dtype === 'generic' || turned.some(([operand]) => flatStride(operand) === undefined))) {
      continue;
    }
    const place = withAxes(target, axes);
    const written = x === target ? place : allocateBare(dtype, place.shape);
    runElementwise(operation, [written, dtype], turned, context);
    if (written !== place) transfer(place, written);
    return true;
  }
  return false;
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
  const { shape } = result[0];
  const count = countOf(shape);
  if (count === 0) return;
  if (count > PIECE && runInMemoryOrder(operation, result, operands, context)) return;
  const all = [result, ...operands];
  const dtypes = all.map((typed) => typed[1]);
  const { name } = operation.loops;
  const accelerated = acceleratorFor(count)?.elementwise(name, dtypes);
  const loop: Loop = accelerated ?? (placeIn(known, name, dtypes).value ??= javascriptLoop(operation));

  const scratches: (BufferView | undefined)[] = [];
  const scalars: Run[] = [];
  const layouts = all.map(([x, dtype], i) => {
    // A scalar needs no view of its buffer. A bare one of float16 does, for it holds bits.
    if (i > 0 && (x.shape.length === 0 || flatStride(x) === 0) && dtype !== 'generic' && x.dtype !== 'float16') {
      checkFitsBuffer(x);
      scalars[i] = { view: (scratches[i] = borrowScratch(dtype)), offset: 0, step: 0 };
      encode(scalars[i].view, 0, readElement(x.data, x.offset));
    }
    // A small operand that is to be repeated is cast only once.
    return broadcastTo(count > PIECE && countOf(x.shape) <= PIECE && !scalars[i] ? asType(x, dtype) : x, shape);
  });
  const runsOf = (some: readonly Layout[]): (Run | undefined)[] =>
    some.map((x, i) => scalars[i] ?? runOf(x, dtypes[i], i === 0, accelerated !== undefined));
  const whole = runsOf(layouts);
  const copied: Layout[] = [];
  if (!whole.includes(undefined)) loop(count, whole as Run[], context);
  else {
    forEachPiece(
      layouts,
      (pieces) => {
        const [target] = pieces;
        const runs = (count > PIECE ? runsOf(pieces) : whole).map((run, i) => {
          if (run) return run;
          const scratch = dtypes[i] === 'generic' ? undefined : (scratches[i] ??= borrowScratch(dtypes[i]));
          // An operand that is broadcast along the outer axes is the same for every piece.
          const isReady =
            i === 0 || (copied[i]?.offset === pieces[i].offset && haveSameShape(copied[i].shape, target.shape));
          copied[i] = pieces[i];
          const view = isReady && scratch ? scratch : bufferViewOf(temporaryCopy(pieces[i], dtypes[i], scratch));
          return { view, offset: 0, step: 1 };
        });
        loop(countOf(target.shape), runs, context);
        if (runs[0].view === scratches[0]) transfer(target, bareLayout(scratches[0], target.shape));
      },
      Math.min(...dtypes.map(pieceOf)),
    );
  }
  scratches.forEach(returnScratch);
}
