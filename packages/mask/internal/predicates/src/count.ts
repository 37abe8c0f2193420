import { readReducedAxes } from '@ndkit/core-axes';
import { allocateBare, bufferViewOf, indexDTypeFor, wordsAt } from '@ndkit/core-buffers';
import { COUNT, countTrue, foldLastAxes, reduceAxes } from '@ndkit/core-kernel';
import { countOf, flatStride, type Layout } from '@ndkit/core-layout';

/** How many of all the elements are true, if they are those of a mask and lie side by side. */
export function countInBulk(x: Layout): number | undefined {
  const view = bufferViewOf(x);
  const count = countOf(x.shape);
  if (count === 0 || view.dtype !== 'bool' || flatStride(x) !== 1) return undefined;
  return countTrue(count === view.length ? (view.numbers as Uint8Array) : wordsAt(view, x.offset, count));
}

/** How many elements are not zero along some axes. */
export function countAlong(x: Layout, axis: unknown, keepdims: unknown): Layout {
  const { axes, length, shape } = readReducedAxes(x.shape, axis, keepdims);
  const counts = allocateBare(indexDTypeFor(length), shape);
  const total = length === countOf(x.shape) ? countInBulk(x) : undefined;
  if (total !== undefined) (counts.data as Int32Array)[0] = total;
  else reduceAxes(counts, [x], axes, (pieces, rank) => foldLastAxes(COUNT, [[pieces[0], 'bool']], rank, counts.dtype));
  return counts;
}
