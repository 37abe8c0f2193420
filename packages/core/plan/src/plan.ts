import { createPlainArray } from '@ndkit/core-allocate';
import { MAX_RANK } from '@ndkit/core-checks';
import type { Path, Plan } from '@ndkit/core-engine';
import { countOf, type Layout } from '@ndkit/core-layout';
import {
  LEAST_TILED,
  MOST_CHANNELS,
  MOST_UNPLANNED,
  SHORTEST_FILL,
  SHORTEST_REVERSED,
  SHORTEST_RUN,
} from './thresholds.js';

const createAxisList = (): number[] => createPlainArray(MAX_RANK + 1) as number[];

// One plan is reused, so that planning allocates nothing.
const plan: Plan = {
  path: 'rows',
  count: 0,
  rank: 0,
  targetOffset: 0,
  sourceOffset: 0,
  sizes: createAxisList(),
  targetStrides: createAxisList(),
  sourceStrides: createAxisList(),
};
const { sizes, targetStrides, sourceStrides } = plan;

/** Puts an axis at `at`, and moves those from there up to `free` out by one. */
function placeAxis(at: number, free: number, size: number, targetStride: number, sourceStride: number): void {
  for (let axis = free; axis > at; axis--) {
    sizes[axis] = sizes[axis - 1];
    targetStrides[axis] = targetStrides[axis - 1];
    sourceStrides[axis] = sourceStrides[axis - 1];
  }
  sizes[at] = size;
  targetStrides[at] = targetStride;
  sourceStrides[at] = sourceStride;
}

/** Drops unit axes. If `reorders`, also turns the rest to run forwards through the target, nearest first. */
function collectAxes(target: Layout, source: Layout, reorders: boolean): void {
  let rank = 0;
  plan.count = 1;
  plan.targetOffset = target.offset;
  plan.sourceOffset = source.offset;
  for (let axis = target.shape.length - 1; axis >= 0; axis--) {
    const size = target.shape[axis];
    if (size === 1) continue;
    let targetStride = target.strides[axis];
    let sourceStride = source.strides[axis];
    // Along a target stride of 0, only the last write shows.
    if (targetStride === 0 || (reorders && targetStride < 0)) {
      plan.targetOffset += (size - 1) * targetStride;
      plan.sourceOffset += (size - 1) * sourceStride;
      if (targetStride === 0) continue;
      targetStride = 0 - targetStride;
      sourceStride = 0 - sourceStride;
    }
    let at = rank;
    while (reorders && at > 0 && targetStrides[at - 1] > targetStride) at--;
    placeAxis(at, rank++, size, targetStride, sourceStride);
    plan.count *= size;
  }
  plan.rank = rank;
}

/** True unless each axis steps past everything inside it, as the axes of any slice of a contiguous array do. */
function mayOverlapItself(): boolean {
  for (let axis = 0, span = 0; axis < plan.rank; axis++) {
    if (targetStrides[axis] <= span) return true;
    span += (sizes[axis] - 1) * targetStrides[axis];
  }
  return false;
}

/** Joins each axis that carries on where the one inside it ends, and pads the plan to two axes. */
function mergeAxes(): void {
  let rank = Math.min(plan.rank, 1);
  for (let axis = 1; axis < plan.rank; axis++) {
    const inner = rank - 1;
    const carriesOn =
      targetStrides[axis] === sizes[inner] * targetStrides[inner] &&
      sourceStrides[axis] === sizes[inner] * sourceStrides[inner];
    if (carriesOn) sizes[inner] *= sizes[axis];
    else placeAxis(rank, rank++, sizes[axis], targetStrides[axis], sourceStrides[axis]);
  }
  for (; rank < 2; rank++) placeAxis(rank, rank, 1, 0, 0);
  placeAxis(rank, rank, 1, 0, 0);
  plan.rank = rank;
}

const moveAxis = (from: number, to: number): void =>
  placeAxis(to, from, sizes[from], targetStrides[from], sourceStrides[from]);

/** If the source is nearer along an axis outside `inner`, brings that axis next to it and returns true. */
function pairForTiles(inner: number): boolean {
  if (plan.count < LEAST_TILED) return false;
  let nearest = inner;
  for (let axis = inner + 1; axis < plan.rank; axis++) {
    const distance = Math.abs(sourceStrides[axis]);
    if (distance > 0 && distance < Math.abs(sourceStrides[nearest])) nearest = axis;
  }
  if (nearest === inner) return false;
  moveAxis(nearest, inner + 1);
  return true;
}

function choosePath(isCast: boolean, wordsPerElement: number): Path {
  if (!isCast && targetStrides[0] === 1) {
    if (sourceStrides[0] === 1 && sizes[0] * wordsPerElement >= SHORTEST_RUN) return 'runs';
    if (sourceStrides[0] === -1 && sizes[0] >= SHORTEST_REVERSED) return 'reversed';
    if (sourceStrides[0] === 0 && sizes[0] >= SHORTEST_FILL) return 'fill';
  }
  if (sizes[0] === 1 || sizes[0] > MOST_CHANNELS) return pairForTiles(0) ? 'tiles' : 'rows';
  // The long loop needs a long axis.
  if (sizes[1] <= MOST_CHANNELS && sizes[2] > MOST_CHANNELS) moveAxis(2, 1);
  return pairForTiles(1) ? 'pixelTiles' : 'pixels';
}

/** Whether planning would cost more than it saves. The copy then goes row by row, as the views are. */
export function isTooSmallToPlan({ shape }: Layout): boolean {
  return shape.length > 0 && countOf(shape) <= MOST_UNPLANNED;
}

/** Plans the copy between two non-empty views of one shape. The plan is good until the next call. */
export function planCopy(target: Layout, source: Layout, isCast: boolean, wordsPerElement = 1): Plan {
  collectAxes(target, source, true);
  const isOrdered = mayOverlapItself();
  if (isOrdered) collectAxes(target, source, false);
  mergeAxes();
  plan.path = isOrdered ? 'ordered' : choosePath(isCast, wordsPerElement);
  return plan;
}

/** Plans a pass through a non-empty view in the order of a contiguous `target`. The plan is the caller's to keep. */
export function planTraversal(target: Layout, source: Layout): Plan {
  collectAxes(target, source, true);
  mergeAxes();
  return clonePlan(plan);
}

/** A private copy of a plan, for a kernel that runs the user's accessors or conversions, which may plan something else. */
export function clonePlan(shared: Plan): Plan {
  const end = shared.rank + 1;
  return {
    ...shared,
    sizes: shared.sizes.slice(0, end),
    targetStrides: shared.targetStrides.slice(0, end),
    sourceStrides: shared.sourceStrides.slice(0, end),
  };
}

/** Calls `visit` with both sides' positions for each combination of the axes from `first` outwards. */
export function forEachBlock(
  plan: Plan,
  first: number,
  visit: (to: number, from: number) => void,
  axis = plan.rank - 1,
  to = plan.targetOffset,
  from = plan.sourceOffset,
): void {
  if (axis < first) return visit(to, from);
  for (let i = 0; i < plan.sizes[axis]; i++, to += plan.targetStrides[axis], from += plan.sourceStrides[axis]) {
    forEachBlock(plan, first, visit, axis - 1, to, from);
  }
}
