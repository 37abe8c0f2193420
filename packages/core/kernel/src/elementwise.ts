import { allocateBufferView, bareLayout, bufferViewOf } from '@ndkit/core-buffers';
import { acceleratorFor, type BufferView, type OperationName, type Run, type RunLoop } from '@ndkit/core-engine';
import { broadcastTo, countOf, flatStride, haveSameShape, type Layout } from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import {
  type Apply,
  type Loop,
  type Specialisation,
  SPECIALISATION_64,
  SPECIALISATIONS,
} from './generated/elementwise.js';
import { forEachPiece, PIECE } from './pieces.js';
import { nextSpecialisation, remember } from './specialisations.js';
import { temporaryCopy, transfer } from './transfer.js';

/** What is done to each element. Its name and dtypes together identify an operation, to accelerators too. */
export interface Operation {
  readonly name: OperationName;
  readonly apply: Apply;
}

/** A layout, and the dtype in which an operation is to see its elements. */
export type Typed = readonly [x: Layout, dtype: DType];

/** Stands for an operand that an operation does not have. */
const UNUSED = { view: { numbers: [0], needs64BitOffsets: false }, offset: 0, step: 0 } as unknown as Run;

const loops = new Map<string, Loop>();

/** The JavaScript loop for an operation on the dtypes of its result and operands. */
function javascriptLoop(operation: Operation, dtypes: readonly DType[], context?: unknown): RunLoop {
  const apply = operation.apply as Parameters<Specialisation>[0];
  const loop32 = remember(loops, operation.name + dtypes, () => nextSpecialisation(SPECIALISATIONS)(apply));
  return (count, runs) => {
    const [out, a, b = UNUSED, c = UNUSED] = runs;
    const loop = runs.some(({ view }) => view.needs64BitOffsets) ? SPECIALISATION_64(apply) : loop32;
    loop(
      out.view.numbers,
      out.offset,
      count,
      a.view.numbers,
      a.offset,
      a.step,
      b.view.numbers,
      b.offset,
      b.step,
      c.view.numbers,
      c.offset,
      c.step,
      context,
    );
  };
}

/** A layout as a run that a loop can use where it is, if it is one. */
function runOf([x, dtype]: Typed, isResult: boolean, isDense: boolean): Run | undefined {
  const view = bufferViewOf(x);
  const step = flatStride(x);
  const isUsable = step === 1 || (!isResult && (step === 0 || (!isDense && step !== undefined)));
  return isUsable && view.dtype === dtype && !view.isOpaque
    ? { view, offset: x.offset, step: step as number }
    : undefined;
}

/**
 * Writes an operation on broadcast operands to a result that none of them overlaps, unless it is the very same view.
 * What a loop cannot use in place, by its dtype or its strides, goes through a small buffer by way of a planned copy.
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
  const dtypes = [result, ...operands].map(([, dtype]) => dtype);
  const accelerated = acceleratorFor(count)?.elementwise(operation.name, dtypes);
  const loop = accelerated ?? javascriptLoop(operation, dtypes, context);
  const layouts = [
    result[0],
    ...operands.map(([x, dtype]) =>
      broadcastTo(countOf(x.shape) <= PIECE && bufferViewOf(x).dtype !== dtype ? temporaryCopy(x, dtype) : x, shape),
    ),
  ];
  const runsOf = (some: readonly Layout[]): (Run | undefined)[] =>
    some.map((x, i) => runOf([x, dtypes[i]], i === 0, accelerated !== undefined));
  const whole = runsOf(layouts);
  if (!whole.includes(undefined)) return loop(count, whole as Run[]);

  const scratches: BufferView[] = [];
  const copied: Layout[] = [];
  forEachPiece(layouts, (pieces) => {
    const [target] = pieces;
    const runs = runsOf(pieces).map((run, i) => {
      if (run) return run;
      const isTyped = dtypes[i] !== 'generic';
      if (isTyped) scratches[i] ??= allocateBufferView(dtypes[i], Math.min(count, PIECE));
      // An operand that is broadcast along the outer axes is the same for every piece.
      const isSame =
        copied[i]?.offset === pieces[i].offset && haveSameShape(copied[i].shape, target.shape) && i > 0 && isTyped;
      copied[i] = pieces[i];
      const view = i === 0 || isSame ? scratches[i] : bufferViewOf(temporaryCopy(pieces[i], dtypes[i], scratches[i]));
      return { view, offset: 0, step: 1 };
    });
    loop(countOf(target.shape), runs);
    if (runs[0].view === scratches[0]) transfer(target, bareLayout(scratches[0], target.shape));
  });
}
