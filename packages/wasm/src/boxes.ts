// Cuts a strided copy into boxes whose two sides fit the module's memory, and moves those in and out as runs of memory.
import type { BufferView } from '@ndkit/core-engine';
import type { Workspace } from './workspace.js';

export type Side = 'to' | 'from';

/** A size, and the strides of the target and of the source, in elements. */
export type Axis = Record<'size' | Side, number>;

export const UNIT_AXIS: Axis = { size: 1, to: 0, from: 0 };

/** About what it costs to start copying a run, as the bytes that could be copied in that time. */
export const BYTES_PER_RUN = 1024;

/** How one side of a box lies in the module's memory. */
export interface Staging {
  /** The axes, nearest first, of which the first `inRun` lie in one run with any gaps between their elements. */
  readonly order: readonly number[];
  readonly inRun: number;
  /** Each axis's stride there. */
  readonly strides: readonly number[];
  readonly runs: number;
  readonly elements: number;
  readonly hasGaps: boolean;
}

/** `mostGap` is how many elements may lie unused between two stretches of one run. */
export function stage(box: readonly Axis[], side: Side, mostGap: number): Staging {
  const order = box.map((_, i) => i).sort((a, b) => Math.abs(box[a][side]) - Math.abs(box[b][side]));
  const strides = box.map((axis) => axis[side]);
  let [inRun, runs, elements, hasGaps] = [0, 1, 1, false];
  order.forEach((axis, nth) => {
    const { size } = box[axis];
    const distance = Math.abs(strides[axis]);
    if (inRun === nth && (size === 1 || distance - elements <= mostGap)) {
      inRun++;
      hasGaps ||= size > 1 && distance > elements;
      elements += (size - 1) * distance;
    } else {
      strides[axis] = elements;
      elements *= size;
      runs *= size;
    }
  });
  return { order, inRun, strides, runs, elements, hasGaps };
}

/** Copies one side of a box in or out, and returns the address of the box's first element in the region. */
export function move(
  workspace: Workspace,
  way: 'put' | 'take',
  region: number,
  view: BufferView,
  position: number,
  box: readonly Axis[],
  side: Side,
  { order, inRun, strides }: Staging,
): number {
  let [below, length] = [0, 1];
  for (let nth = 0; nth < inRun; nth++) {
    const reach = (box[order[nth]].size - 1) * strides[order[nth]];
    below += Math.max(-reach, 0);
    length += Math.abs(reach);
  }
  const visit = (nth: number, address: number, start: number): void => {
    if (nth < inRun) return workspace[way](address, view, start, length);
    const axis = box[order[nth]];
    const step = strides[order[nth]] * view.bytes;
    for (let i = 0; i < axis.size; i++) visit(nth - 1, address + i * step, start + i * axis[side]);
  };
  visit(order.length - 1, region, position - below);
  return region + below * view.bytes;
}

/** A smaller box. It cuts the axis that leaves the longest runs on both sides. */
export function shrink(box: readonly Axis[], share: number): Axis[] {
  const runOf = ({ size, to, from }: Axis): number => (size > 1 ? size * Math.min(to, Math.abs(from) || to) : 0);
  const cut = box.reduce((best, axis) => (runOf(axis) > runOf(best) ? axis : best));
  // Equal parts leave no sliver at the end.
  const size = Math.ceil(cut.size / Math.ceil(1 / share));
  return box.map((axis) => (axis === cut ? { size, to: axis.to, from: axis.from } : axis));
}

/** Visits boxes of one size that cover all of `axes`. The last along each axis steps back, and so copies some elements again. */
export function forEachBox(
  axes: readonly Axis[],
  box: readonly Axis[],
  to: number,
  from: number,
  visit: (to: number, from: number) => void,
  nth = axes.length - 1,
): void {
  if (nth < 0) return visit(to, from);
  const axis = axes[nth];
  for (let next = 0; next < axis.size; next += box[nth].size) {
    const start = Math.min(next, axis.size - box[nth].size);
    forEachBox(axes, box, to + start * axis.to, from + start * axis.from, visit, nth - 1);
  }
}
