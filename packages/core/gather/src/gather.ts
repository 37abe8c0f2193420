import { allocate } from '@ndkit/core-allocate';
import { checkRank } from '@ndkit/core-checks';
import { acceleratorFor, pickInJavaScript, pickOneByOne, stage, transfer } from '@ndkit/core-kernel';
import { broadcastTo, commonShape, countOf, formatShape, type Layout, viewOf } from '@ndkit/core-layout';
import { keepPlan, mayOverlap, planCopy, storeOf } from '@ndkit/core-plan';
import type { Findings } from '@ndkit/core-selection';
import { checkEntries, type List, toList, toOffsets } from './lists.js';
import { forEachRun } from './runs.js';

/** A selection with index arrays, resolved as far as it can be before any element moves. */
export interface Gathering {
  readonly x: Layout;
  /** The axes that no index array takes, and where among them the picked ones go. */
  readonly view: Layout;
  readonly pickedAt: number;
  readonly lists: readonly List[];
  /** The shape that the index arrays broadcast to. */
  readonly pickedShape: readonly number[];
  /** The shape of what is selected. */
  readonly shape: readonly number[];
}

/** Broadcasts a selection's index arrays. For a write, it also checks every entry. */
export function prepare(x: Layout, view: Layout, { pickedAt, picked = [] }: Findings, isWrite: boolean): Gathering {
  let lists = picked.map((item) => toList(x, item, picked.length === 1, isWrite));
  const shapes = lists.map(({ shape }) => shape);
  const pickedShape = commonShape(shapes);
  if (!pickedShape) {
    throw new Error(`Index arrays of shapes ${shapes.map(formatShape).join(' and ')} do not broadcast together.`);
  }
  const shape = view.shape.toSpliced(pickedAt, 0, ...pickedShape);
  checkRank(shape.length);

  if (countOf(pickedShape) > 0) {
    const [first] = lists;
    if (lists.length > 1 || first.entries instanceof Float64Array) lists = lists.map((list) => toOffsets(x, list));
    // A read leaves the check to the kernel, which saves a pass.
    else if (isWrite || countOf(shape) === 0) checkEntries(first);
  }
  return { x, view, pickedAt, lists, pickedShape, shape };
}

/** Moves elements between the picked places and `other`, a non-empty view with the selection's shape. */
function move({ x, view, pickedAt, lists, pickedShape }: Gathering, other: Layout, isScatter: boolean): void {
  const otherRest = viewOf(other, view.shape, other.strides.toSpliced(pickedAt, pickedShape.length), other.offset);
  const [target, source] = isScatter ? [view, otherRest] : [otherRest, view];
  const [to, from] = isScatter ? [storeOf(x), storeOf(other)] : [storeOf(other), storeOf(x)];
  const hasKernel =
    to.dtype === from.dtype && !to.isOpaque && !from.isOpaque && (to.bytes > 0 || target.dtype === 'generic');

  // Picks from a view that overlaps itself collide, and then the order of the writes shows.
  const isOrdered = isScatter && planCopy(x, x, false).path === 'ordered';
  const shared = planCopy(target, source, false, to.wordsPerElement);
  const plan = hasKernel ? shared : keepPlan(shared);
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
    if (isDone) return;
    checkEntries(run);
    throw new Error('An index array changed during use.');
  });
}

/** Returns a row-major copy of the selected elements. */
export function gather(gathering: Gathering): Layout {
  const result = allocate(gathering.x.dtype, gathering.shape, 'row-major', true);
  if (countOf(result.shape) > 0) move(gathering, result, false);
  return result;
}

/** Writes the selected elements to `out`, which has their shape. If it throws, nothing is written. */
export function gatherInto(gathering: Gathering, out: Layout): void {
  const { x, lists, shape } = gathering;
  if (countOf(shape) === 0) return;
  const [to, from] = [storeOf(out), storeOf(x)];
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
  const [to, from] = [storeOf(x), storeOf(value)];
  const isReady = to.dtype === from.dtype && !mayOverlap(x, to, value, from);
  move(gathering, isReady ? stretched : broadcastTo(stage(value, to.dtype), shape), true);
}
