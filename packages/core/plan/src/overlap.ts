import type { BufferView } from '@ndkit/core-engine';
import { type Layout, reachOf } from '@ndkit/core-layout';
import { MOST_OVERLAP_STEPS } from './thresholds.js';

/** Elements of a generic array are counted as one byte. */
const widthOf = (view: BufferView): number => view.bytes || 1;

const lowestByte = (x: Layout, view: BufferView): number => view.byteOffset + reachOf(x, -1) * widthOf(view);

const highestByte = (x: Layout, view: BufferView): number => view.byteOffset + (reachOf(x, 1) + 1) * widthOf(view) - 1;

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** Whether `total` is a sum of the strides, each taken no more times than its limit. */
function isReachable(total: number, limits: Map<number, number>, slack: number): boolean {
  const terms = [...limits].sort(([a], [b]) => b - a);
  let steps = 0;
  const search = (rest: number, first: number): boolean => {
    if (first === terms.length || ++steps > MOST_OVERLAP_STEPS) return true;
    const remaining = terms.slice(first);
    if (rest % remaining.reduce((divisor, [stride]) => greatestCommonDivisor(stride, divisor), 0) > slack) return false;
    const [[stride, limit], ...smaller] = remaining;
    const reach = smaller.reduce((sum, term) => sum + term[0] * term[1], slack);
    for (
      let times = Math.min(limit, Math.floor(rest / stride));
      times >= 0 && rest - times * stride <= reach;
      times--
    ) {
      if (search(rest - times * stride, first + 1)) return true;
    }
    return false;
  };
  return search(total, 0);
}

/**
 * Whether writing to one non-empty view could change what another reads. Interleaved views, such as two channels of
 * an image, do not overlap.
 */
export function mayOverlap(target: Layout, to: BufferView, source: Layout, from: BufferView): boolean {
  if (to.isOpaque || from.isOpaque) return true;
  // Nothing tells whether two shared buffers are one block of memory, or a plain array is a proxy of another.
  const areOfOneKind = (to.dtype === 'generic') === (from.dtype === 'generic');
  const mayBeOne = to.owner === from.owner || (to.mayHaveAlias && from.mayHaveAlias && areOfOneKind);
  return mayBeOne && sharesBytes(target, to, source, from);
}

function sharesBytes(target: Layout, to: BufferView, source: Layout, from: BufferView): boolean {
  const start = lowestByte(target, to);
  if (start > highestByte(source, from) || highestByte(target, to) < lowestByte(source, from)) return false;

  // Going up from the target's lowest byte and down from the source's highest, the two must meet.
  const limits = new Map<number, number>();
  for (const [{ shape, strides }, view] of [
    [target, to],
    [source, from],
  ] as const) {
    strides.forEach((stride, axis) => {
      const step = Math.abs(stride) * widthOf(view);
      if (step > 0 && shape[axis] > 1) limits.set(step, (limits.get(step) ?? 0) + shape[axis] - 1);
    });
  }
  return isReachable(highestByte(source, from) - start, limits, widthOf(to) + widthOf(from) - 2);
}
