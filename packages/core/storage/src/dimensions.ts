import { allocateTyped, tabulate } from '@ndkit/core-allocate';
import { type IndexArray, numbersOf, prepare, unravel } from '@ndkit/core-gather';
import { readTerms } from '@ndkit/core-indexing';
import { listTrue } from '@ndkit/core-kernel';
import { broadcastStridesOf, countOf, forEachPosition, type Layout, otherAxes, viewOf } from '@ndkit/core-layout';
import { createFindings, type Picked, resolve } from '@ndkit/core-selection';
import { isListed, positionIn, type Positions } from './positions.js';

/** One independent part of a selection: a slice, an integer, or the index arrays that vary together. */
export interface Dimension {
  readonly count: number;
  /** The stored array's axes that it takes, and its subscripts along each. A slice's go upwards. */
  readonly axes: readonly number[];
  readonly subscripts: readonly Positions[];
  /** Where its elements are in the array in memory. */
  readonly places: Positions;
}

/** An index, checked and resolved against a stored array's shape. */
export interface Selection {
  readonly shape: readonly number[];
  readonly isElement: boolean;
  /** Its dimensions, given the strides of an array of its shape in memory. It must not be empty. */
  listDimensions(strides: readonly number[]): Dimension[];
}

/** An index array's subscripts along each of the axes that it takes, and its strides when it is broadcast. */
interface Points {
  readonly axes: number[];
  readonly subscripts: Float64Array[];
  readonly broadcastStrides: readonly number[];
}

function readPoints(x: Layout, { term, axis }: Picked, broadcastStrides: readonly number[]): Points {
  const { kind, layout, takes } = term as IndexArray;
  const sizes = x.shape.slice(axis, axis + takes);
  const flat =
    kind === 'booleans' ? listTrue(numbersOf(layout, 'bool') as Uint8Array).data : numbersOf(layout, 'float64');
  const unravelled = unravel(flat as Float64Array, sizes, kind === 'linear' ? x.order : 'row-major', () => 'float64');
  const subscripts = unravelled.map(({ data }) => data as Float64Array);
  return { axes: sizes.map((_, i) => axis + i), subscripts, broadcastStrides };
}

/** Index arrays that vary along no common axis stay apart, so that rows by columns take memory for the rows and the columns. */
function groupPoints(all: readonly Points[], shape: readonly number[], placeStrides: readonly number[]): Dimension[] {
  const varies = ({ broadcastStrides }: Points, axis: number): boolean =>
    broadcastStrides[axis] !== 0 && shape[axis] > 1;
  let groups: Points[][] = [];
  for (const points of all.filter(({ axes }) => axes.length > 0)) {
    const joined = groups.filter((group) =>
      group.some((other) => shape.some((_, axis) => varies(points, axis) && varies(other, axis))),
    );
    groups = [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), points]];
  }
  return groups.map((group) => {
    const own = shape.map((size, axis) => (group.some((points) => varies(points, axis)) ? size : 1));
    const list = (strides: readonly number[], values?: Float64Array): Float64Array => {
      const listed = allocateTyped(Float64Array, countOf(own));
      forEachPosition(
        { shape: own, strides, offset: 0 },
        'row-major',
        (position, i) => (listed[i] = values ? values[position] : position),
      );
      return listed;
    };
    return {
      count: countOf(own),
      axes: group.flatMap(({ axes }) => axes),
      subscripts: group.flatMap(({ subscripts, broadcastStrides }) =>
        subscripts.map((values) => list(broadcastStrides, values)),
      ),
      places: list(placeStrides),
    };
  });
}

/** Resolves an index as `get` does. `x` has the stored array's shape, and one element that stands for all of them. */
export function resolveStored(x: Layout, args: readonly unknown[]): Selection {
  const terms = readTerms(args, x.shape);
  const findings = createFindings();
  const view = resolve(x, terms, 'clamp', true, findings);
  const { picked = [], pickedAt } = findings;
  const { shape, lists, pickedShape } = findings.picked
    ? prepare(x, view, findings, true)
    : { shape: view.shape, lists: [], pickedShape: [] };

  const listDimensions = (strides: readonly number[]): Dimension[] => {
    const points = picked.map((item, i) => readPoints(x, item, broadcastStridesOf(lists[i].shape, pickedShape)));
    const viewStrides = strides.toSpliced(pickedAt, pickedShape.length);
    const sliced = otherAxes(x, ...points.flatMap(({ axes }) => axes)).map((axis) => {
      // With a stride of 1 along this axis alone, the view's offset and strides are the axis's start and step.
      const probe = resolve(
        viewOf(
          x,
          x.shape,
          x.shape.map((_, other) => Number(other === axis)),
          0,
        ),
        terms,
        'clamp',
        true,
        createFindings(),
      );
      const kept = probe.strides.findIndex((stride) => stride !== 0);
      const [count, step, stride] = kept < 0 ? [1, 1, 0] : [probe.shape[kept], probe.strides[kept], viewStrides[kept]];
      const back = step < 0 ? count - 1 : 0;
      const subscripts = [{ start: probe.offset + back * step, step: count > 1 ? Math.abs(step) : 1 }];
      return { count, axes: [axis], subscripts, places: { start: back * stride, step: step < 0 ? -stride : stride } };
    });
    return [...sliced, ...groupPoints(points, pickedShape, strides.slice(pickedAt, pickedAt + pickedShape.length))];
  };
  return { shape, isElement: shape.length === 0 && !findings.hasEllipsis, listDimensions };
}

/** Puts a listed dimension in the order of some keys, one for each point. For a write, it keeps only the last of equals. */
export function sortDimension(dimension: Dimension, keys: Positions, isWrite: boolean): Dimension {
  if (!isListed(keys) || keys.every((key, i) => i === 0 || key > keys[i - 1])) return dimension;
  const sorted = tabulate(Uint32Array, keys.length, (i) => i).sort((a, b) => keys[a] - keys[b] || a - b);
  const order = isWrite ? sorted.filter((point, i) => keys[point] !== keys[sorted[i + 1]]) : sorted;
  const reorder = (positions: Positions): Positions =>
    tabulate(Float64Array, order.length, (i) => positionIn(positions, order[i]));
  return {
    count: order.length,
    axes: dimension.axes,
    subscripts: dimension.subscripts.map(reorder),
    places: reorder(dimension.places),
  };
}
