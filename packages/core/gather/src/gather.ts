import { bufferViewOf } from '@ndkit/core-buffers';
import { allocateFor } from '@ndkit/core-create';
import { acceleratorFor, type BufferView } from '@ndkit/core-engine';
import { copyApart, pickInJavaScript, pickOneByOne, temporaryCopy, transfer } from '@ndkit/core-kernel';
import { broadcastTo, countOf, flatStride, type Layout, planeOf, spliced, viewOf } from '@ndkit/core-layout';
import { clonePlan, mayOverlap, planCopy } from '@ndkit/core-plan';
import { moveFew } from './few.js';
import { checkEntries, offsetAt, refuseEntries } from './lists.js';
import type { Gathering } from './prepare.js';
import { forEachRun, isAlone } from './runs.js';
import { MOST_COPIED, MOST_IN_PIXEL } from './thresholds.js';

/** Gathers a short list as strided copies: one if its steps are even, as those of `[2, 1, 0]` are. */
function copyFew({ view, pickedAt, lists: [list] }: Gathering, out: Layout, to: BufferView, from: BufferView): void {
  const starts: number[] = [];
  for (let i = 0; i < list.entries.length; i++) starts.push(view.offset + list.base + offsetAt(list, i));
  const step = starts.length > 1 ? starts[1] - starts[0] : 0;
  if (starts.every((start, i) => start === starts[0] + i * step)) {
    return copyApart(out, to, viewOf(view, out.shape, spliced(view.strides, pickedAt, 0, [step]), starts[0]), from);
  }
  starts.forEach((start, i) =>
    copyApart(planeOf(out, pickedAt, i), to, viewOf(view, view.shape, view.strides, start), from),
  );
}

/** The same gathering from a packed copy, if it picks most of a table whose short rows are spread out. */
function fromPackedRows(gathering: Gathering): Gathering {
  const { x, view, pickedAt, lists } = gathering;
  const { size, stride, entries, axis } = lists[0];
  // Only a list of indices along an axis has a row at each of its places.
  const isTable = pickedAt === 0 && lists.length === 1 && axis !== undefined;
  const isRepaid = isTable && 2 * entries.length >= size && acceleratorFor(entries.length) && flatStride(view) !== 1;
  if (!isRepaid) return gathering;
  const [width, { dtype, bytes }] = [countOf(view.shape), bufferViewOf(x)];
  if (bytes === 0 || Math.max(width, bytes) > MOST_IN_PIXEL) return gathering;
  const table = temporaryCopy(viewOf(view, [size, ...view.shape], [stride, ...view.strides], view.offset), dtype);
  return { ...gathering, x: table, view: planeOf(table, 0, 0), lists: [{ ...lists[0], stride: width }] };
}

/** Moves elements between the picked places and `other`, a non-empty view with the selection's shape. */
function move(gathering: Gathering, other: Layout, isScatter: boolean): void {
  const { x, view, pickedAt, lists, pickedShape } = gathering;
  const to = bufferViewOf(isScatter ? x : other);
  const from = bufferViewOf(isScatter ? other : x);
  const hasKernel =
    to.dtype === from.dtype &&
    !to.isOpaque &&
    !from.isOpaque &&
    (to.bytes > 0 || (isScatter ? x : other).dtype === 'generic');
  if (
    hasKernel &&
    to.bytes > 0 &&
    !acceleratorFor(Math.max(countOf(other.shape), lists[0].entries.length)) &&
    moveFew(gathering, other, to, from, isScatter)
  ) {
    return;
  }
  const isFew = !isScatter && lists.length === 1 && pickedShape.length === 1 && pickedShape[0] <= MOST_COPIED;
  if (isFew && pickedAt === view.shape.length && !(lists[0].entries instanceof Uint8Array)) {
    return copyFew(gathering, other, to, from);
  }
  moveInRuns(gathering, other, to, from, isScatter, hasKernel);
}

function moveInRuns(
  { x, view, pickedAt, lists, pickedShape }: Gathering,
  other: Layout,
  to: BufferView,
  from: BufferView,
  isScatter: boolean,
  hasKernel: boolean,
): void {
  const otherRest = viewOf(other, view.shape, spliced(other.strides, pickedAt, pickedShape.length), other.offset);
  const [target, source] = isScatter ? [view, otherRest] : [otherRest, view];
  // Picks from a view that overlaps itself collide, and then the order of the writes shows.
  const isOrdered = isScatter && planCopy(x, x, false).path === 'ordered';
  const shared = planCopy(target, source, false, to.wordsPerElement);
  // Accessors may plan something else, and so may an accelerator's sum of several lists.
  const plan = hasKernel && (isAlone(lists) || !acceleratorFor(countOf(pickedShape))) ? shared : clonePlan(shared);
  if (isOrdered) plan.path = 'ordered';
  const { targetOffset, sourceOffset } = plan;
  const hasRow = pickedAt < view.shape.length && plan.sizes[0] > 1;
  const listed = { shape: pickedShape, strides: other.strides.slice(pickedAt, pickedAt + pickedShape.length) };

  forEachRun(x, lists, listed, (run, count, step, listedOffset) => {
    const { entries, size, stride, base } = run;
    const picks = { entries, count, size, stride, step, isScatter, hasRow };
    plan.targetOffset = targetOffset + (isScatter ? base : listedOffset);
    plan.sourceOffset = sourceOffset + (isScatter ? listedOffset : base);
    const isAccelerated =
      to.bytes > 0 && size < 2 ** 31 && plan.path !== 'ordered' && !(entries instanceof Float64Array);
    const accelerator = isAccelerated ? acceleratorFor(Math.max(plan.count * count, entries.length)) : undefined;
    const isDone = hasKernel
      ? (accelerator?.pick(plan, picks, to, from) ?? pickInJavaScript(plan, picks, to, from))
      : pickOneByOne(plan, picks, target, source);
    if (!isDone) refuseEntries(run);
  });
}

/** Returns a row-major copy of the selected elements. */
export function gather(gathering: Gathering): Layout {
  const result = allocateFor(gathering.x, gathering.shape);
  if (countOf(result.shape) > 0) move(fromPackedRows(gathering), result, false);
  return result;
}

/** Writes the selected elements to `out`, which has their shape. If it throws, nothing is written. */
export function gatherInto(gathering: Gathering, out: Layout): void {
  const { x, lists, shape } = gathering;
  if (countOf(shape) === 0) return;
  const [to, from] = [bufferViewOf(out), bufferViewOf(x)];
  const isApart =
    !to.mayHaveAlias && lists.every(({ entries }) => entries.buffer !== to.owner) && !mayOverlap(out, to, x, from);
  if (!isApart || to.dtype !== from.dtype) return transfer(out, gather(gathering));
  lists.forEach(checkEntries);
  move(gathering, out, false);
}

/** Broadcasts `value` and writes it to the selected elements. Among repeated indices, the last wins. */
export function scatter(gathering: Gathering, value: Layout): void {
  const { x, shape } = gathering;
  const stretched = broadcastTo(value, shape);
  if (countOf(shape) === 0) return;
  const [to, from] = [bufferViewOf(x), bufferViewOf(value)];
  const isReady = to.dtype === from.dtype && !mayOverlap(x, to, value, from);
  move(gathering, isReady ? stretched : broadcastTo(temporaryCopy(value, to.dtype), shape), true);
}
