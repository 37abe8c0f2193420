// Plans a reduction over any axes of one or two operands of one shape.
import { type Axes, countOf, type Layout, otherAxes, reversedAlong, withAxes, withAxesLast } from '@ndkit/core-layout';

/** An axis, with each operand's stride along it. */
export interface SharedAxis {
  readonly size: number;
  readonly strides: readonly number[];
}

/** A loop over fewer elements than this costs more to start than to run. */
export const SHORTEST_LOOP = 16;

/** With fewer elements than this, any order of the axes is fast enough. */
export const LEAST_REORDERED = 512;

/** The axes from `start` up to `end`, innermost first, without unit axes, and merged where all operands allow. There is at least one. */
export function mergedAxes(operands: readonly Axes[], start: number, end: number): SharedAxis[] {
  const axes: { size: number; strides: number[] }[] = [];
  for (let axis = end - 1; axis >= start; axis--) {
    const size = operands[0].shape[axis];
    if (size === 1) continue;
    const strides = operands.map((x) => x.strides[axis]);
    const inner = axes.length > 0 ? axes[axes.length - 1] : undefined;
    if (inner?.strides.every((stride, i) => stride * inner.size === strides[i])) inner.size *= size;
    else axes.push({ size, strides });
  }
  return axes.length > 0 ? axes : [{ size: 1, strides: operands.map(() => 0) }];
}

export const advanced = (offsets: readonly number[], { strides }: SharedAxis, steps: number): number[] =>
  offsets.map((offset, i) => offset + steps * strides[i]);

/** Visits the operands' positions for each combination of the axes but the innermost, in order. */
export function forEachOuter(
  axes: readonly SharedAxis[],
  offsets: readonly number[],
  visit: (offsets: readonly number[]) => void,
  axis = axes.length - 1,
): void {
  if (axis === 0) return visit(offsets);
  for (let i = 0; i < axes[axis].size; i++) forEachOuter(axes, advanced(offsets, axes[axis], i), visit, axis - 1);
}

/** How far apart in memory the elements along an axis are, over all operands. */
export const distanceOf = (strides: readonly number[]): number =>
  strides.reduce((sum, stride) => sum + Math.abs(stride), 0);

/** Some axes, with the nearest in memory last. If that would make the inner loop short, the longest goes last instead. */
function inLoopOrder(operands: readonly Layout[], axes: readonly number[]): readonly number[] {
  if (axes.length < 2) return axes;
  const { shape } = operands[0];
  const distanceAlong = (axis: number): number => distanceOf(operands.map((x) => x.strides[axis]));
  const sorted = axes.toSorted((a, b) => distanceAlong(b) - distanceAlong(a));
  const [inner] = mergedAxes(
    operands.map((x) => withAxes(x, sorted)),
    0,
    axes.length,
  );
  const longest = sorted.reduce((best, axis) => (shape[axis] >= shape[best] ? axis : best));
  return inner.size >= Math.min(SHORTEST_LOOP, shape[longest])
    ? sorted
    : [...sorted.filter((axis) => axis !== longest), longest];
}

/**
 * Views a result and its operands so that a pass in row-major order goes forwards through the operands' memory, with the
 * reduced axes last. The result has the other axes, and is returned first.
 */
export function lineUp(result: Layout, operands: readonly Layout[], axes: readonly number[]): Layout[] {
  let all = [result, ...operands.map((x) => withAxesLast(x, axes))];
  if (countOf(operands[0].shape) < LEAST_REORDERED) return all;
  all[1].strides.forEach((stride, axis) => {
    if (stride < 0) all = all.map((x) => (axis < x.shape.length ? reversedAlong(x, axis) : x));
  });
  const kept = otherAxes(result);
  const [outer, inner] = [kept, otherAxes(all[1], ...kept)].map((some) => inLoopOrder(all.slice(1), some));
  return all.map((x, i) => withAxes(x, i === 0 ? outer : [...outer, ...inner]));
}
