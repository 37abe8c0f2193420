import { broadcastTo, countOf, haveSameShape, type Layout, lineStride, planeOf, rangeOf } from '@ndkit/core-layout';
import { type Store, storeLayout, storeOf } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import { acceleratorFor, type Line, type LineLoop } from './accelerator.js';
import { nextCopy, remember } from './copies.js';
import { type Apply, COPIES, type Copy, type Loop, WIDE_COPY } from './generated/elementwise.js';
import { stage, transfer, unfilledStore } from './transfer.js';

/** What is done to each element. Its name and dtypes together identify an operation, to accelerators too. */
export interface Operation {
  readonly name: string;
  readonly apply: Apply;
}

/** A view, and the dtype in which an operation is to see its elements. */
export type Typed = readonly [view: Layout, dtype: DType];

/** Operands are staged in pieces of this many elements, which stay in the second-level cache. */
const PIECE = 2 ** 14;

const UNUSED = { store: { numbers: [0] }, offset: 0, step: 0 };

const loops = new Map<string, Loop>();

/** The JavaScript loop for an operation on the dtypes of its result and operands. */
function lineLoop({ name, apply }: Operation, dtypes: readonly DType[], context?: unknown): LineLoop {
  const narrow = remember(loops, name + dtypes, () => nextCopy(COPIES)(apply as Parameters<Copy>[0]));
  return (count, [out, a, b = UNUSED as never, c = UNUSED as never]) =>
    (out.store.isWide || a.store.isWide || b.store.isWide || c.store.isWide
      ? WIDE_COPY(apply as Parameters<Copy>[0])
      : narrow)(
      out.store.numbers,
      out.offset,
      count,
      a.store.numbers,
      a.offset,
      a.step,
      b.store.numbers,
      b.offset,
      b.step,
      c.store.numbers,
      c.offset,
      c.step,
      context,
    );
}

/** A view as a line that a loop can use where it is, if it is one. */
function lineOf([view, dtype]: Typed, isResult: boolean, isDense: boolean): Line | undefined {
  const store = storeOf(view);
  const step = lineStride(view);
  const isUsable = step === 1 || (!isResult && (step === 0 || (!isDense && step !== undefined)));
  return isUsable && store.dtype === dtype && !store.isOpaque
    ? { store, offset: view.offset, step: step as number }
    : undefined;
}

/** Cuts views of one shape into blocks of at most `PIECE` elements, each a run of the row-major order. */
function forEachPiece(views: readonly Layout[], visit: (pieces: readonly Layout[]) => void): void {
  const { shape } = views[0];
  const count = countOf(shape);
  if (count <= PIECE) return visit(views);
  const rows = Math.floor(PIECE / (count / shape[0]));
  for (let start = 0; start < shape[0]; start += rows || 1) {
    if (rows > 0) visit(views.map((view) => rangeOf(view, 0, start, Math.min(rows, shape[0] - start))));
    else {
      forEachPiece(
        views.map((view) => planeOf(view, 0, start)),
        visit,
      );
    }
  }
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
  const accelerated = acceleratorFor(count)?.elementwise?.(operation.name, dtypes);
  const loop = accelerated ?? lineLoop(operation, dtypes, context);
  const views = [
    result[0],
    ...operands.map(([view, dtype]) =>
      broadcastTo(countOf(view.shape) <= PIECE && storeOf(view).dtype !== dtype ? stage(view, dtype) : view, shape),
    ),
  ];
  const linesOf = (some: readonly Layout[]): (Line | undefined)[] =>
    some.map((view, i) => lineOf([view, dtypes[i]], i === 0, accelerated !== undefined));
  const whole = linesOf(views);
  if (!whole.includes(undefined)) return loop(count, whole as Line[]);

  const rooms: Store[] = [];
  const staged: Layout[] = [];
  forEachPiece(views, (pieces) => {
    const [target] = pieces;
    const length = countOf(target.shape);
    const lines = linesOf(pieces).map((line, i) => {
      if (line) return line;
      const isTyped = dtypes[i] !== 'generic';
      if (isTyped) rooms[i] ??= unfilledStore(dtypes[i], Math.min(count, PIECE));
      // An operand that is broadcast along the outer axes is the same for every piece.
      const isSame =
        staged[i]?.offset === pieces[i].offset && haveSameShape(staged[i].shape, target.shape) && i > 0 && isTyped;
      staged[i] = pieces[i];
      const store = i === 0 || isSame ? rooms[i] : storeOf(stage(pieces[i], dtypes[i], rooms[i]));
      return { store, offset: 0, step: 1 };
    });
    loop(length, lines);
    if (lines[0].store === rooms[0]) transfer(target, storeLayout(rooms[0], target.shape));
  });
}
