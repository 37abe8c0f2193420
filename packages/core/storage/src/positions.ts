import { gather, type Gathering, gatherInto, type List, scatter } from '@ndkit/core-gather';
import { transfer } from '@ndkit/core-kernel';
import { Layout, viewOf } from '@ndkit/core-layout';

/** Positions along one dimension of a selection: evenly spaced, or listed. */
export type Walk = { readonly start: number; readonly step: number } | Float64Array;

export const isListed = (walk: Walk): walk is Float64Array => walk instanceof Float64Array;

export const positionIn = (walk: Walk, i: number): number => (isListed(walk) ? walk[i] : walk.start + i * walk.step);

/** `count` positions of a walk from its `first` on, less `origin`. */
export function partOfWalk(walk: Walk, first: number, count: number, origin = 0): Walk {
  if (!isListed(walk)) return { start: positionIn(walk, first) - origin, step: walk.step };
  const part = walk.subarray(first, first + count);
  return origin === 0 ? part : part.map((position) => position - origin);
}

/** The sum of walks of one kind and length, each times its stride. */
export function weighted(walks: readonly Walk[], strides: readonly number[]): Walk {
  const [first] = walks;
  if (!isListed(first)) return { start: first.start * strides[0], step: first.step * strides[0] };
  const sum = new Float64Array(first.length);
  (walks as Float64Array[]).forEach((walk, part) => {
    for (let i = 0; i < sum.length; i++) sum[i] += walk[i] * strides[part];
  });
  return sum;
}

/** The elements of some data that every combination of walks reaches. */
export type Side = readonly [data: Layout, walks: readonly Walk[]];

function toList(walk: Walk, count: number, shape: readonly number[]): List {
  let [base, last] = [Infinity, -Infinity];
  for (let i = 0; i < count; i++) {
    base = Math.min(base, positionIn(walk, i));
    last = Math.max(last, positionIn(walk, i));
  }
  const size = last - base + 1;
  const entries = size < 2 ** 31 ? new Int32Array(count) : new Float64Array(count);
  for (let i = 0; i < count; i++) entries[i] = positionIn(walk, i) - base;
  return { entries, shape, size, stride: 1, base, axis: undefined };
}

/** A side as the engine takes it, with the dimensions `picked` first: a view, or a gathering if it lists any. */
function resolveSide(
  [x, walks]: Side,
  counts: readonly number[],
  picked: readonly number[],
  rest: readonly number[],
): Layout | Gathering {
  const listed = picked.some((dimension) => isListed(walks[dimension])) ? picked : [];
  const strided = listed === picked ? rest : [...picked, ...rest];
  const offset = walks.reduce(
    (sum: number, walk, dimension) => sum + (listed.includes(dimension) ? 0 : positionIn(walk, 0)),
    x.offset,
  );
  const steps = strided.map((dimension) => positionIn(walks[dimension], 1) - positionIn(walks[dimension], 0));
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
      walks[dimension],
      counts[dimension],
      pickedShape.map((count, at) => (at === i ? count : 1)),
    ),
  );
  return { x, view, pickedAt: 0, lists, pickedShape, shape: [...pickedShape, ...view.shape] };
}

/** Copies one piece, whose dimensions have these counts. */
export function movePiece(counts: readonly number[], target: Side, source: Side): void {
  const long = [...counts.keys()].filter((dimension) => counts[dimension] > 1);
  const picked = long.filter((dimension) => isListed(target[1][dimension]) || isListed(source[1][dimension]));
  const rest = long.filter((dimension) => !picked.includes(dimension));
  const [to, from] = [target, source].map((side) => resolveSide(side, counts, picked, rest));
  if (!(to instanceof Layout)) scatter(to, from instanceof Layout ? from : gather(from));
  else if (from instanceof Layout) transfer(to, from);
  else gatherInto(from, to);
}
