import { isScopeOpen } from '@ndkit/core-allocate';
import type { Accelerator, BufferView, Path, Plan } from '@ndkit/core-engine';
import { forEachBlock } from '@ndkit/core-plan';
import { type Axis, BYTES_PER_RUN, forEachBox, move, shrink, stage, type Staging } from './boxes.js';
import {
  BYTES_PER_LOAD,
  BYTES_PER_LOOPED,
  LEAST_REARRANGED,
  LEAST_REVERSED_BYTES,
  LONG_ROW,
  MOST_CACHED_BYTES,
  MOST_GAP_BYTES,
  MOST_KNOWN,
  SHORTER_INSIDE,
  SHORTEST_CAST_ROW,
  SHORTEST_TAKEN_ROW,
} from './copy-thresholds.js';
import { shuffler, transposer } from './rearrange.js';
import { LEAST_IN_PLANE, MOVES, runPlane } from './planes.js';
import { areNear, type Kernel, readAs, type Workspace } from './workspace.js';

/** JavaScript's own fills are faster than any that has to be copied out. */
const REARRANGED_PATHS: readonly Path[] = ['runs', 'reversed', 'tiles', 'pixels', 'pixelTiles', 'rows'];

/** Copies or casts rows with short steps to a target whose rows are dense: a plane of them at a time, or else each long one by itself. */
function copyRows(
  workspace: Workspace,
  cast: Kernel | undefined,
  plan: Plan,
  target: BufferView,
  source: BufferView,
): true | undefined {
  const {
    sizes: [length, rows],
    targetStrides,
    sourceStrides: [step, rowStride],
  } = plan;
  const isPlane = targetStrides[1] === length || length >= (cast ? SHORTEST_CAST_ROW : SHORTEST_TAKEN_ROW);
  const height = isPlane && areNear(length, step, rowStride) ? rows : 1;
  // What lies between the steps is copied in too, so only narrow steps pay.
  const beatsLoop = step !== 1 && Math.abs(step) * source.bytes <= 8;
  const isWorthIt = length * height >= (cast ? SHORTEST_CAST_ROW : LEAST_IN_PLANE) && (cast || beatsLoop);
  if (targetStrides[0] !== 1 || !areNear(length, step, 0) || !isWorthIt) return undefined;
  forEachBlock(plan, height > 1 ? 2 : 1, (to, from) => {
    const sides = [
      { view: target, offset: to, step: 1, rowStride: targetStrides[1] },
      { view: source, offset: from, step, rowStride },
    ];
    runPlane(workspace, cast, sides, height, length);
  });
  return true;
}

/** Whether JavaScript would run long loops over wide elements, of which vectors hold too few to repay copying them in and out. Out of cache, such loops keep up with memory. */
function isBetterLooped({ path, count, sizes, sourceStrides }: Plan, { bytes }: BufferView): boolean {
  if (path === 'pixels' && bytes >= 8) return true;
  if (path === 'reversed' && bytes >= 4 && sizes[0] * bytes >= LEAST_REVERSED_BYTES) return true;
  const isLongRow = path === 'rows' && sizes[0] >= LONG_ROW && sizes[1] > 1;
  const read = count * bytes * (isLongRow ? Math.abs(sourceStrides[0]) : 1);
  return bytes >= 4 && read > MOST_CACHED_BYTES && (isLongRow || path === 'reversed' || path === 'pixels');
}

/** Whether a loop casts as fast as cold memory can take the results: to doubles, or from doubles with gaps between them. */
const isBetterCastByLoop = ({ path, sourceStrides }: Plan, target: BufferView, source: BufferView): boolean =>
  (source.bytes < 8 ? target.dtype === 'float64' : path === 'rows' && sourceStrides[0] > 1) && !isScopeOpen();

/** What JavaScript would cost for each element. It copies and reverses long rows in bulk. */
function costInJavaScript({ path, sizes }: Plan, { bytes }: BufferView): number {
  if (path === 'runs') return bytes + BYTES_PER_RUN / sizes[0];
  const cost = path === 'reversed' ? BYTES_PER_LOOPED / 3 + (2 * BYTES_PER_RUN) / sizes[0] : BYTES_PER_LOOPED;
  // With no scope, results are cold. A loop works while it waits for them, and a copy out only waits.
  return isScopeOpen() ? cost : cost * (path === 'tiles' ? 0.75 : 0.5);
}

/** The largest box of `axes` that fits, and how its target and its source are staged. */
function chooseBox(
  axes: readonly Axis[],
  room: number,
  leastShare: number,
  [targetGap, sourceGap]: readonly number[],
): [readonly Axis[], Staging, Staging] {
  for (let box = axes; ;) {
    const [to, from] = [stage(box, 'to', targetGap), stage(box, 'from', sourceGap)];
    const share = room / Math.max(to.elements, from.elements);
    if (share >= 1) return [box, to, from];
    box = shrink(box, Math.max(share, leastShare));
  }
}

const countIn = (box: readonly Axis[]): number => box.reduce((product, { size }) => product * size, 1);

/** Runs a plan of known sizes and strides, from any offsets. */
type Copier = (plan: Plan, target: BufferView, source: BufferView) => true;

/** How to run a plan box by box, unless that would cost more for each element than `rival`. */
function createCopier(
  workspace: Workspace,
  { path, rank, sizes, targetStrides, sourceStrides }: Plan,
  { bytes: targetBytes, mayHaveAlias }: BufferView,
  { bytes }: BufferView,
  cast: Kernel | undefined,
  rival: number,
): Copier | undefined {
  const axes = sizes
    .slice(0, rank)
    .map((size, i): Axis => ({ size, to: targetStrides[i], from: sourceStrides[i] }))
    .filter(({ size }) => size > 1)
    .sort((a, b) => a.to - b.to);
  // A transpose needs a large box for its runs to be long. Anything else is faster in one that stays in the cache.
  const isTransposed = path === 'tiles' || path === 'pixelTiles';
  const room = isTransposed ? workspace.largeBytes : workspace.outBytes;
  // A transpose's runs are short, and copying the gaps between them costs less than starting each.
  const mostGap = (isTransposed ? BYTES_PER_RUN : MOST_GAP_BYTES) / bytes;
  // Gaps in the target are read and written back, which would undo another thread's writes to them.
  const gaps = [cast || mayHaveAlias ? 0 : mostGap, mostGap];
  const widest = Math.max(bytes, targetBytes);
  const leastShare = isTransposed ? 0.5 : 0;
  const [box, , from] = chooseBox(axes, room / widest, leastShare, gaps);
  // Once a box is inside, short runs of its source cost little. So it is copied out in parts that stay in the cache.
  const inside = box.map(({ size, to }, i) => ({ size, to, from: from.strides[i] }));
  const weighted = inside.map(({ size, to, from }) => ({ size, to, from: from * SHORTER_INSIDE }));
  const [part, to] = chooseBox(weighted, workspace.outBytes / widest, leastShare, [gaps[0], 0]);

  const staged = part.map(({ size }, i) => ({ size, to: to.strides[i] * bytes, from: from.strides[i] * bytes }));
  const rearranger = transposer(workspace, staged, bytes, to.hasGaps) ?? shuffler(workspace, staged, bytes, to.hasGaps);
  const costOf = ({ elements, runs }: Staging, width: number): number => elements * width + runs * BYTES_PER_RUN;
  const count = countIn(part);
  const moving = costOf(from, bytes) / countIn(box) + (costOf(to, targetBytes) * (to.hasGaps ? 2 : 1)) / count;
  if (!rearranger || moving + rearranger.cost * BYTES_PER_LOAD > rival) return undefined;

  const { A, B, OUT } = workspace.at;
  return ({ targetOffset, sourceOffset }, target, source) => {
    const isInPlace = source.owner === workspace.memory && from.runs === 1;
    forEachBox(axes, box, targetOffset, sourceOffset, (boxStart, sourceStart) => {
      const address = isInPlace
        ? source.byteOffset + sourceStart * bytes
        : move(workspace, 'put', B, source, sourceStart, box, 'from', from);
      forEachBox(inside, part, boxStart, 0, (targetStart, skipped) => {
        if (to.hasGaps) move(workspace, 'put', A, target, targetStart, part, 'to', to);
        rearranger.run(A, address + skipped * bytes);
        cast?.(count, MOVES);
        move(workspace, 'take', cast ? OUT : A, target, targetStart, part, 'to', to);
      });
    });
    return true;
  };
}

/** The name of the kernel for a cast. A mask becomes bytes just as bytes become a mask. */
const castName = (target: BufferView, source: BufferView): string =>
  source.dtype === 'bool' && target.bytes === 1 ? 'uint8_bool' : `${readAs(source.dtype)}_${target.dtype}`;

type Key = readonly unknown[];

interface KnownPlan {
  readonly key: Key;
  /** How many elements are still to be copied before choosing a copier will pay. */
  unpaid: number;
  copier: Copier | undefined;
}

/** All that decides how a plan is run. A small copy would notice the cost of making a string of it. */
function keyOf(plan: Plan, target: BufferView, source: BufferView, rival: number): Key {
  const key = [plan.count, plan.rank, rival, target.dtype, source.dtype, target.mayHaveAlias];
  for (let i = 0; i < plan.rank; i++) key.push(plan.sizes[i], plan.targetStrides[i], plan.sourceStrides[i]);
  return key;
}

/** Runs the plans that cast by a kernel, or that vectors rearrange so much faster that copying them in and out pays. */
export function createCopy(workspace: Workspace, minElements: number): Accelerator['copy'] {
  // The pieces of one call, and the frames of one loop, repeat a few plans.
  const known: KnownPlan[] = [];
  return (plan, target, source) => {
    const { path, count, sizes } = plan;
    const isCast = target.dtype !== source.dtype;
    // One run may overlap itself, and JavaScript copies it in bulk.
    const isOneRun = path === 'runs' && count === sizes[0];
    if (isOneRun && !isCast) return undefined;
    const cast = isCast ? workspace.kernels[castName(target, source)] : undefined;
    if (!REARRANGED_PATHS.includes(path) || (isCast && !cast) || count === 1) return undefined;
    // With no threshold, every kernel is used, however little it gains.
    if (minElements > 0 && (isCast ? isBetterCastByLoop(plan, target, source) : isBetterLooped(plan, source))) {
      return undefined;
    }
    if (path !== 'tiles' && copyRows(workspace, cast, plan, target, source)) return true;
    const rival = minElements > 0 ? costInJavaScript(plan, source) : Infinity;
    if (rival < 3 * source.bytes || isOneRun) return undefined;
    const key = keyOf(plan, target, source, rival);
    let found = known.find((other) => key.every((part, i) => part === other.key[i]));
    if (!found) {
      found = { key, unpaid: LEAST_REARRANGED * minElements || 1, copier: undefined };
      if (known.unshift(found) > MOST_KNOWN) known.pop();
    }
    if (found.unpaid > 0 && (found.unpaid -= count) <= 0) {
      found.copier = createCopier(workspace, plan, target, source, cast, rival);
    }
    return found.copier?.(plan, target, source);
  };
}
