import { type Layout, reachOf } from '@ndkit/core-layout';
import type { Store } from './store.js';

/** Past this many steps of search, two views are taken to overlap. That costs a copy, never a wrong result. */
const MOST_STEPS = 2000;

/** Elements of a generic array are counted as one byte. */
const widthOf = (store: Store): number => store.bytes || 1;

const lowestByte = (x: Layout, store: Store): number => store.byteOffset + reachOf(x, -1) * widthOf(store);

const highestByte = (x: Layout, store: Store): number => store.byteOffset + (reachOf(x, 1) + 1) * widthOf(store) - 1;

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** Whether `total` is a sum of the strides, each taken no more times than its limit. */
function isReachable(total: number, limits: Map<number, number>, slack: number): boolean {
  const terms = [...limits].sort(([a], [b]) => b - a);
  let steps = 0;
  const search = (rest: number, first: number): boolean => {
    if (first === terms.length || ++steps > MOST_STEPS) return true;
    const remaining = terms.slice(first);
    if (rest % remaining.reduce((divisor, [stride]) => greatestCommonDivisor(stride, divisor), 0) > slack) return false;
    const [[stride, limit], ...smaller] = remaining;
    const room = smaller.reduce((sum, term) => sum + term[0] * term[1], slack);
    for (let times = Math.min(limit, Math.floor(rest / stride)); times >= 0 && rest - times * stride <= room; times--) {
      if (search(rest - times * stride, first + 1)) return true;
    }
    return false;
  };
  return search(total, 0);
}

/** Two SharedArrayBuffer objects can be one block of memory, after a trip through `postMessage`. */
function mayBeAliases(a: Store, b: Store): boolean {
  return a.isShared && b.isShared && (a.owner as ArrayBuffer).byteLength === (b.owner as ArrayBuffer).byteLength;
}

/** The only way to tell: flip a byte that is about to be overwritten anyway, and look for it in the other buffer. */
function areAliases(target: Store, source: Store, byte: number): boolean {
  const [written, read] = [target, source].map(({ owner }) => new Uint8Array(owner as ArrayBuffer, byte, 1));
  const before = Atomics.load(read, 0);
  Atomics.xor(written, 0, 1);
  const hasChanged = Atomics.load(read, 0) !== before;
  Atomics.xor(written, 0, 1);
  return hasChanged;
}

/**
 * Whether writing to one non-empty view could change what another reads. Interleaved views, such as two channels of
 * an image, do not overlap. `writesAll` promises that every element of `target` will be written.
 */
export function mayOverlap(target: Layout, to: Store, source: Layout, from: Store, writesAll: boolean): boolean {
  if (to.isOpaque || from.isOpaque) return true;
  return (
    (to.owner === from.owner || mayBeAliases(to, from)) &&
    sharesBytes(target, to, source, from) &&
    (to.owner === from.owner || !writesAll || areAliases(to, from, lowestByte(target, to)))
  );
}

function sharesBytes(target: Layout, to: Store, source: Layout, from: Store): boolean {
  const start = lowestByte(target, to);
  if (start > highestByte(source, from) || highestByte(target, to) < lowestByte(source, from)) return false;

  // Going up from the target's lowest byte and down from the source's highest, the two must meet.
  const limits = new Map<number, number>();
  for (const [{ shape, strides }, store] of [
    [target, to],
    [source, from],
  ] as const) {
    strides.forEach((stride, axis) => {
      const step = Math.abs(stride) * widthOf(store);
      if (step > 0 && shape[axis] > 1) limits.set(step, (limits.get(step) ?? 0) + shape[axis] - 1);
    });
  }
  return isReachable(highestByte(source, from) - start, limits, widthOf(to) + widthOf(from) - 2);
}
