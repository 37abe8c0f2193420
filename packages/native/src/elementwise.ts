import type { BufferView, RunLoop } from '@ndkit/core-engine';
import { mergedAxes, type SharedAxis } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import type { Binding } from './binding.js';
import { packElementwise, type Tuning } from './pack.js';

/** Shorter rows are better copied end to end first, for a vector loop spends most of one on its last elements. */
const SHORTEST_ROW = 128;

const isReal = ({ bytes, dtype }: BufferView): boolean => bytes > 0 && !dtype.startsWith('complex');

/** Whether some operand is nearer along an outer axis, and so needs the tiles of a transpose. */
const isAnyTransposed = ([inner, ...outer]: readonly SharedAxis[]): boolean =>
  outer.some(({ strides }) =>
    strides.some((stride, i) => stride !== 0 && Math.abs(stride) < Math.abs(inner.strides[i])),
  );

/** The binary's loop for an operation, by its number, if it has one. */
export function findElementwise(binding: Binding, tuning: Tuning, operation: number, type: DType): RunLoop | undefined {
  const run = (
    axes: readonly SharedAxis[],
    starts: readonly { offset: number }[],
    views: readonly BufferView[],
    dtypes?: readonly DType[],
    isTransposed?: boolean,
  ): number => {
    const packed = packElementwise(tuning, operation, type, axes, starts, views, dtypes, isTransposed);
    return binding.elementwise(packed, views[0]?.words, views[1]?.words, views[2]?.words, views[3]?.words);
  };
  if (operation < 0 || run([], [], []) === 0) return undefined;

  const loop: RunLoop = (size, runs) =>
    run(
      [{ size, strides: runs.map(({ step }) => step) }],
      runs,
      runs.map(({ view }) => view),
    );
  const inRows: RunLoop['inRows'] = (layouts, views, dtypes) => {
    const axes = mergedAxes(layouts, 0, layouts[0].shape.length);
    const [{ size, strides }] = axes;
    const isTransposed = isAnyTransposed(axes);
    const hasRows = strides[0] === 1 && (isTransposed || size >= Math.min(SHORTEST_ROW, tuning.minElements));
    if (!hasRows || views[0].dtype !== dtypes[0] || !views.every(isReal)) return undefined;
    // Rows of the result that overlap one another have to be written in order, by a copy.
    if (
      axes.some((axis, i) => i > 0 && Math.abs(axis.strides[0]) < axes[i - 1].size * Math.abs(axes[i - 1].strides[0]))
    ) {
      return undefined;
    }
    return run(axes, layouts, views, dtypes, isTransposed) === 1 || undefined;
  };
  return Object.assign(loop, { inRows });
}
