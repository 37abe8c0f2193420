import { readReducedAxes } from '@ndkit/core-axes';
import {
  allocateBare,
  bareLayout,
  borrowScratch,
  bufferViewOf,
  indexDTypeFor,
  pieceOf,
  returnScratch,
  wordsAt,
} from '@ndkit/core-buffers';
import { acceleratorFor } from '@ndkit/core-engine';
import {
  COUNT,
  countTrue,
  foldLastAxes,
  forEachPiece,
  reduceAxes,
  reduceLastAxis,
  temporaryCopy,
} from '@ndkit/core-kernel';
import {
  countOf,
  flatStride,
  type Layout,
  memoryOrderOf,
  reversedAlong,
  withAxes,
  withAxesLast,
} from '@ndkit/core-layout';
import { SHORTEST_LOOP } from '@ndkit/core-plan';
import { bytesAsMask, castIfInSmallBlocks } from './bytes.js';
import {
  LEAST_APART,
  LEAST_CAST,
  LEAST_FOLDED,
  LONGEST_UNPIECED,
  MOST_UNJOINED,
  MOST_UNPLANNED,
  SHORTEST_UNJOINED,
} from './thresholds.js';

/** How many of all the elements are true, unless a fold would count them sooner. It may stop counting once it has found a `sought` one. */
export function countInBulk(x: Layout, sought?: boolean): number | undefined {
  const view = bufferViewOf(x);
  const count = countOf(x.shape);
  const isMask = view.dtype === 'bool';
  if (count === 0 || (!isMask && count < LEAST_CAST)) return undefined;
  if (isMask && flatStride(x) === 1) {
    return countTrue(count === view.length ? (view.numbers as Uint8Array) : wordsAt(view, x.offset, count));
  }
  // A count is the same in any order.
  const forwards = x.strides.reduce((turned, stride, axis) => (stride < 0 ? reversedAlong(turned, axis) : turned), x);
  const ordered = withAxes(forwards, memoryOrderOf(x));
  if (isMask) {
    if (flatStride(ordered) === 1) return countInBulk(ordered);
    const [step, rowLength] = [ordered.strides.at(-1), ordered.shape.at(-1)] as number[];
    // An accelerator closes gaps so fast that a copy and its count beat a fold.
    const accelerator = sought === undefined ? acceleratorFor(count) : undefined;
    const hasShortRows = accelerator?.copiesIn && rowLength < SHORTEST_UNJOINED;
    const isJoined = step === 1 ? count / rowLength > MOST_UNJOINED || hasShortRows : accelerator;
    if (!isJoined && count >= LEAST_FOLDED) return undefined;
  }
  const scratch = borrowScratch('bool');
  let [trues, seen] = [0, 0];
  const countPiece = ([piece]: readonly Layout[]): void => {
    if (sought !== undefined && (sought ? trues > 0 : trues < seen)) return;
    temporaryCopy(piece, 'bool', scratch);
    trues += countTrue(wordsAt(scratch, 0, countOf(piece.shape)));
    seen += countOf(piece.shape);
  };
  forEachPiece([ordered], countPiece, pieceOf('bool'));
  returnScratch(scratch);
  return trues;
}

/** How many elements are not zero along some axes. */
export function countAlong(counted: Layout, axis: unknown, keepdims: unknown): Layout {
  const { axes, length, shape } = readReducedAxes(counted.shape, axis, keepdims);
  const x = castIfInSmallBlocks(bytesAsMask(counted), axes);
  const count = countOf(x.shape);
  const accelerator = acceleratorFor(count);
  // An accelerator needs near neighbours, and only a fold turns a mask round or gathers it to have them.
  const isNear = (stride: number): boolean => stride > 0 && stride <= (accelerator?.longestStep ?? 1);
  const liesAcross = x.dtype === 'bool' && (!accelerator || x.strides.some(isNear));
  // Numbers are cast with the axis last, which would transpose them unless they lie along it.
  const isShort = length <= LONGEST_UNPIECED && (liesAcross || x.strides[axes[0]] === 1);
  // An accelerator takes a few interleaved columns only once a fold has copied them apart.
  const isInterleaved = count >= LEAST_APART && x.shape[x.strides.indexOf(1)] < SHORTEST_LOOP && accelerator;
  if (axes.length === 1 && length < count && (isShort || (count <= MOST_UNPLANNED && !isInterleaved))) {
    return bareLayout(bufferViewOf(reduceLastAxis(COUNT, withAxesLast(x, axes), 'bool', 'int32')), shape);
  }
  const counts = allocateBare(indexDTypeFor(length), shape);
  const total = length === count ? countInBulk(x) : undefined;
  if (total !== undefined) (counts.data as Int32Array)[0] = total;
  else reduceAxes(counts, [x], axes, (pieces, rank) => foldLastAxes(COUNT, [[pieces[0], 'bool']], rank, counts.dtype));
  return counts;
}
