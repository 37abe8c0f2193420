import { toSmallInteger } from '@ndkit/core-checks';
import { allocateTyped } from '@ndkit/core-allocate';
import { gather, type Gathering, gatherInto, type List, scatter } from '@ndkit/core-gather';
import { transfer } from '@ndkit/core-kernel';
import { createAxes, Layout, viewOf } from '@ndkit/core-layout';

/** Positions along one dimension of a selection: evenly spaced, or listed. */
export type Positions = { readonly start: number; readonly step: number } | Float64Array;

export const isListed = (positions: Positions): positions is Float64Array => positions instanceof Float64Array;

export const positionIn = (positions: Positions, i: number): number =>
  isListed(positions) ? positions[i] : positions.start + i * positions.step;

/** `count` of some positions, from the `first` on, less `origin`. */
export function partOfPositions(positions: Positions, first: number, count: number, origin = 0): Positions {
  if (!isListed(positions)) return { start: positionIn(positions, first) - origin, step: positions.step };
  const part = positions.subarray(first, first + count);
  return origin === 0 ? part : part.map((position) => position - origin);
}

/** The sum of lists of positions of one kind and length, each times its stride. */
export function weighted(positionLists: readonly Positions[], strides: readonly number[]): Positions {
  const [first] = positionLists;
  if (!isListed(first)) return { start: first.start * strides[0], step: first.step * strides[0] };
  const sum = allocateTyped(Float64Array, first.length);
  (positionLists as Float64Array[]).forEach((positions, part) => {
    for (let i = 0; i < sum.length; i++) sum[i] += positions[i] * strides[part];
  });
  return sum;
}

/** The elements of some data that every combination of positions reaches. */
export type Side = readonly [data: Layout, positionLists: readonly Positions[]];

function toList(positions: Positions, count: number, shape: readonly number[]): List {
  let [base, last] = [Infinity, -Infinity];
  for (let i = 0; i < count; i++) {
    base = Math.min(base, positionIn(positions, i));
    last = Math.max(last, positionIn(positions, i));
  }
  const size = last - base + 1;
  const entries = allocateTyped<Int32Array | Float64Array>(size < 2 ** 31 ? Int32Array : Float64Array, count);
  for (let i = 0; i < count; i++) entries[i] = positionIn(positions, i) - base;
  return { entries, shape, size, stride: 1, base, axis: undefined };
}

/** A side as the engine takes it, with the dimensions `picked` first: a view, or a gathering if it lists any. */
function resolveSide(
  [x, positionLists]: Side,
  counts: readonly number[],
  picked: readonly number[],
  rest: readonly number[],
): Layout | Gathering {
  const listed = picked.some((dimension) => isListed(positionLists[dimension])) ? picked : [];
  const strided = listed === picked ? rest : [...picked, ...rest];
  const offset = positionLists.reduce(
    (sum: number, positions, dimension) => sum + (listed.includes(dimension) ? 0 : positionIn(positions, 0)),
    x.offset,
  );
  const steps = strided.map(
    (dimension) => positionIn(positionLists[dimension], 1) - positionIn(positionLists[dimension], 0),
  );
  const view = viewOf(
    x,
    strided.map((dimension) => counts[dimension]),
    steps,
    offset,
  );
  if (listed.length === 0) return view;
  const pickedShape = listed.map((dimension) => counts[dimension]);
  const lists = listed.map((dimension, i) =>
    toList(
      positionLists[dimension],
      counts[dimension],
      pickedShape.map((count, at) => (at === i ? count : 1)),
    ),
  );
  return { x, view, pickedAt: 0, lists, pickedShape, shape: [...pickedShape, ...view.shape] };
}

/** A side as a view, unless it lists the positions of some dimension. */
function viewOfSide([x, positionLists]: Side, counts: readonly number[]): Layout | undefined {
  const steps = createAxes(counts.length);
  let { offset } = x;
  for (let dimension = 0; dimension < counts.length; dimension++) {
    const positions = positionLists[dimension];
    if (isListed(positions)) return undefined;
    offset += positions.start;
    steps[dimension] = counts[dimension] > 1 ? toSmallInteger(positions.step) : 0;
  }
  return viewOf(x, counts, steps, offset);
}

/** Copies one piece, whose dimensions have these counts. */
export function movePiece(counts: readonly number[], target: Side, source: Side): void {
  const targetView = viewOfSide(target, counts);
  const sourceView = viewOfSide(source, counts);
  if (targetView && sourceView) return transfer(targetView, sourceView);
  const long = [...counts.keys()].filter((dimension) => counts[dimension] > 1);
  const picked = long.filter((dimension) => isListed(target[1][dimension]) || isListed(source[1][dimension]));
  const rest = long.filter((dimension) => !picked.includes(dimension));
  const [to, from] = [target, source].map((side) => resolveSide(side, counts, picked, rest));
  if (!(to instanceof Layout)) scatter(to, from instanceof Layout ? from : gather(from));
  else if (from instanceof Layout) transfer(to, from);
  else gatherInto(from, to);
}
