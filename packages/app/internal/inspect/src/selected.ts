// An index resolved against a shape, with nothing read: where each element of its result comes from.
import { tabulate } from '@ndkit/core-allocate';
import { contiguousStrides, countOf, forEachPosition } from '@ndkit/core-layout';
import {
  type Dimension,
  isListed,
  partOfPositions,
  positionIn,
  resolveStored,
  type Selection,
  standInFor,
} from '@ndkit/core-storage';

/** A block of a result. */
export interface Box {
  readonly starts: readonly number[];
  readonly shape: readonly number[];
}

/** How an axis of a result steps along an axis of the whole array. */
export interface Stepping {
  readonly axis: number;
  readonly start: number;
  readonly step: number;
}

interface Part {
  readonly dimension: Dimension;
  /** The axes of the result along which it varies. A slice has one, or none if it holds one element. */
  readonly resultAxes: readonly number[];
}

export function unravel(position: number, shape: readonly number[]): number[] {
  return contiguousStrides(shape, 'row-major').map((stride, axis) => Math.floor(position / stride) % shape[axis]);
}

const isReversed = ({ places }: Dimension): boolean => !isListed(places) && places.step < 0;

export class Selected {
  readonly shape: readonly number[];
  readonly whole: Selection;
  private readonly parts: readonly Part[];

  constructor(
    private readonly wholeShape: readonly number[],
    index: string,
  ) {
    const selection = resolveStored(standInFor({ dtype: 'uint8', shape: wholeShape, order: 'row-major' }), [index]);
    const { shape } = selection;
    this.shape = shape;
    this.whole = selection;
    const dimensions = countOf(shape) > 0 ? selection.listDimensions(contiguousStrides(shape, 'row-major')) : [];
    this.parts = dimensions.map((dimension) => {
      // A dimension's farthest place lies at the end of each axis that it varies along.
      const farthest = Math.max(positionIn(dimension.places, 0), positionIn(dimension.places, dimension.count - 1));
      return { dimension, resultAxes: unravel(farthest, shape).flatMap((at, axis) => (at > 0 ? [axis] : [])) };
    });
  }

  /** The subscripts in the whole array of one element of the result. */
  sourceOf(subscripts: readonly number[]): number[] {
    const source = this.wholeShape.map(() => 0);
    for (const { dimension, resultAxes } of this.parts) {
      const nth = resultAxes.reduce((sum, axis) => sum * this.shape[axis] + subscripts[axis], 0);
      const point = isReversed(dimension) ? dimension.count - 1 - nth : nth;
      dimension.axes.forEach((axis, i) => (source[axis] = positionIn(dimension.subscripts[i], point)));
    }
    return source;
  }

  /** The axes of the whole array that vary along an axis of the result. */
  sourceAxesOf(resultAxis: number): number[] {
    return this.parts.flatMap(({ dimension, resultAxes }) => (resultAxes.includes(resultAxis) ? dimension.axes : []));
  }

  /** Gives `undefined` unless the axis comes from a slice of several elements. */
  steppingOf(resultAxis: number): Stepping | undefined {
    const dimension = this.parts.find(({ resultAxes }) => resultAxes.includes(resultAxis))?.dimension;
    const positions = dimension?.subscripts[0];
    if (!dimension || !positions || isListed(positions)) return undefined;
    const [axis] = dimension.axes;
    return isReversed(dimension)
      ? { axis, start: positionIn(positions, dimension.count - 1), step: -positions.step }
      : { axis, ...positions };
  }

  /** The selection of just a block of the result. */
  within({ starts, shape }: Box): Selection {
    const restrict = ({ dimension, resultAxes }: Part, strides: readonly number[]): Dimension => {
      if (resultAxes.length === 0) return dimension;
      const { axes, subscripts } = dimension;
      const sizes = resultAxes.map((axis) => shape[axis]);
      const count = countOf(sizes);
      if (!isListed(dimension.places)) {
        const [start, stride] = [starts[resultAxes[0]], strides[resultAxes[0]]];
        const [first, places] = isReversed(dimension)
          ? [dimension.count - start - count, { start: (count - 1) * stride, step: -stride }]
          : [start, { start: 0, step: stride }];
        return { count, axes, subscripts: [partOfPositions(subscripts[0], first, count)], places };
      }
      const list = (steps: readonly number[], offset: number): number[] => {
        const positions: number[] = [];
        forEachPosition({ shape: sizes, strides: steps, offset }, 'row-major', (position) => positions.push(position));
        return positions;
      };
      const pointStrides = contiguousStrides(
        resultAxes.map((axis) => this.shape[axis]),
        'row-major',
      );
      const points = list(
        pointStrides,
        resultAxes.reduce((sum, axis, i) => sum + starts[axis] * pointStrides[i], 0),
      );
      const places = list(
        resultAxes.map((axis) => strides[axis]),
        0,
      );
      return {
        count,
        axes,
        subscripts: subscripts.map((positions) =>
          tabulate(Float64Array, count, (i) => positionIn(positions, points[i])),
        ),
        places: tabulate(Float64Array, count, (i) => places[i]),
      };
    };
    return { shape, isElement: false, listDimensions: (strides) => this.parts.map((part) => restrict(part, strides)) };
  }
}
