import type { BufferView, Path, Plan } from '@ndkit/core-engine';
import { forEachBlock } from '@ndkit/core-plan';
import { inPieces, readAs, type Workspace } from './workspace.js';

/** For all but `pixels`, the long loop runs along axis 0. */
const KNOWN_PATHS: readonly Path[] = ['runs', 'reversed', 'fill', 'tiles', 'pixels', 'pixelTiles', 'rows'];

const VECTOR = 16;
const MOST_LOADS = 4;

/** With fewer elements in a vector, or in a row, copying in and out costs more than it saves. */
const LEAST_IN_VECTOR = 4;
const LEAST_IN_ROW = 128;

/** Steps along a row, each of which moves a `group` of elements, such as the channels of a pixel. */
interface Pattern {
  readonly stride: number;
  readonly group: number;
  readonly groupStride: number;
}

/** Puts the elements of `steps` steps, from a position on, side by side in the region A. */
type Collect = (position: number, steps: number) => void;

/** How to collect a pattern by shuffles, if its strides are small enough for that to pay. */
function shuffler(
  workspace: Workspace,
  source: BufferView,
  { stride, group, groupStride }: Pattern,
): Collect | undefined {
  const { bytes } = source;
  const lowest = Math.min((group - 1) * groupStride, 0);
  const span = Math.abs((group - 1) * groupStride) + 1;
  const perVector = Math.min(
    Math.floor(VECTOR / (group * bytes)),
    Math.floor(((MOST_LOADS * VECTOR) / bytes - span) / Math.abs(stride)) + 1,
  );
  if (stride === 0 || perVector * group < LEAST_IN_VECTOR) return undefined;

  // Going backwards, a window starts at its last step.
  const back = Math.min((perVector - 1) * stride, 0);
  for (let i = 0; i < perVector * group * bytes; i++) {
    const element = Math.floor(i / bytes);
    workspace.heap[workspace.at.TABLE + i] =
      (Math.floor(element / group) * stride + (element % group) * groupStride - lowest - back) * bytes + (i % bytes);
  }
  const loads = Math.ceil((((perVector - 1) * Math.abs(stride) + span) * bytes) / VECTOR);
  return (position, steps) => {
    const first = Math.min((steps - 1) * stride, 0);
    workspace.put(workspace.at.B, source, position + first + lowest, (steps - 1) * Math.abs(stride) + span);
    workspace.kernels.shuffle(
      Math.ceil(steps / perVector),
      (back - first) * bytes,
      perVector * stride * bytes,
      perVector * group * bytes,
      loads,
    );
  };
}

/** Runs the plans that write contiguous rows, and either rearrange small elements or cast by a kernel. */
export function copy(workspace: Workspace, plan: Plan, target: BufferView, source: BufferView): true | undefined {
  const { sizes, targetStrides, sourceStrides } = plan;
  if (!KNOWN_PATHS.includes(plan.path)) return undefined;
  const along = plan.path === 'pixels' ? 1 : 0;
  const pattern = { stride: sourceStrides[along], group: along ? sizes[0] : 1, groupStride: sourceStrides[0] };
  const { stride, group } = pattern;
  const isCast = target.dtype !== source.dtype;
  const cast = isCast && workspace.kernels[`${readAs(source.dtype)}_${target.dtype}`];
  if (
    (isCast && !cast) ||
    // The runtime's own reversal of wide elements is faster.
    (plan.path === 'reversed' && source.bytes >= 4) ||
    targetStrides[0] !== 1 ||
    targetStrides[along] !== group ||
    sizes[along] * group < LEAST_IN_ROW
  ) {
    return undefined;
  }

  const isContiguous = stride === 1 && group === 1;
  const collect: Collect | false | undefined = isContiguous
    ? isCast && ((position, steps) => workspace.put(workspace.at.A, source, position, steps))
    : shuffler(workspace, source, pattern);
  if (!collect) return undefined;
  const bytesEach = Math.max(Math.abs(stride) * source.bytes, group * Math.max(source.bytes, target.bytes));
  forEachBlock(plan, along + 1, (to, from) =>
    inPieces(sizes[along], Math.floor(workspace.regionBytes / bytesEach), (start, steps) => {
      collect(from + start * stride, steps);
      if (cast) cast(steps * group);
      workspace.take(cast ? workspace.at.OUT : workspace.at.A, target, to + start * group, steps * group);
    }),
  );
  return true;
}
