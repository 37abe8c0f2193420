import { allocateBare, bufferViewOf } from '@ndkit/core-buffers';
import { acceleratorFor, type Block, type ReductionName } from '@ndkit/core-engine';
import { countOf, type Layout, planeOf } from '@ndkit/core-layout';
import { forEachBlock, planCopy } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import { remember } from './specialisations.js';
import { asType } from './transfer.js';

type Numbers = Record<number, number>;

/** Writes one element for each column of a block to `result`, from `at` on. */
export type ReduceLoop = (data: Numbers, block: Block, result: Numbers, at: number) => void;

export interface ReduceLoops {
  /** Reduces one column after another. */
  readonly along: ReduceLoop;
  /** Reduces many columns side by side, for when their elements are nearer that way. */
  readonly across: ReduceLoop;
}

/** How a reduction runs on JavaScript. Its name and dtypes together identify it, to accelerators too. */
export interface Reduction {
  readonly name: ReductionName;
  /** What reducing no elements gives, if anything does. */
  readonly identity?: number | bigint;
  createLoops(needs64BitOffsets: boolean): ReduceLoops;
}

const LEAST_SIDE_BY_SIDE = 8;

const loops = new Map<string, ReduceLoops>();

/** Reduces the last axis of `x`, seen as `dtype`, to a bare array of `resultDType`. */
export function reduceLastAxis(reduction: Reduction, x: Layout, dtype: DType, resultDType: DType): Layout {
  const last = x.shape.length - 1;
  const length = x.shape[last];
  const result = allocateBare(resultDType, x.shape.slice(0, last));
  const target = bufferViewOf(result);
  if (countOf(x.shape) === 0) {
    (target.numbers as Float64Array).fill(reduction.identity as number);
    return result;
  }
  const source = asType(x, dtype);
  const view = bufferViewOf(source);
  const step = source.strides[last];
  const plan = planCopy(result, planeOf(source, last, 0), true);
  const [columns, columnStride] = [plan.sizes[0], plan.sourceStrides[0]];
  const isAcross = columns >= LEAST_SIDE_BY_SIDE && Math.abs(columnStride) < Math.abs(step);
  const { along, across } =
    view.needs64BitOffsets || target.needs64BitOffsets || length >= 2 ** 31
      ? reduction.createLoops(true)
      : remember(loops, `${reduction.name} ${dtype} ${resultDType}`, () => reduction.createLoops(false));
  const accelerator = acceleratorFor(length * columns);
  forEachBlock(plan, 1, (at, offset) => {
    const block = { view, offset, step, length, columns, columnStride };
    if (accelerator?.reduce(reduction.name, block, target, at)) return;
    (isAcross ? across : along)(view.numbers as Numbers, block, target.numbers as Numbers, at);
  });
  return result;
}
