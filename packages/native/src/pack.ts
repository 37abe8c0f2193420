import { MAX_RANK } from '@ndkit/core-checks';
import {
  type Block,
  type BufferView,
  type Columns,
  DTYPE_CODES,
  type Picks,
  type Places,
  type Plan,
} from '@ndkit/core-engine';
import type { SharedAxis } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import type { Binding } from './binding.js';

const HEADER_FIELDS = 8;

/** The longest list of fields is that of an elementwise operation, with a size and four strides for each axis. */
const packed = /* @__PURE__ */ new Float64Array(17 + 5 * MAX_RANK);

/** What `enable` settles once for all plans. */
export interface Tuning {
  readonly vectors: number;
  readonly minStreamedBytes: number;
  readonly minElements: number;
  /** The paths that the binary knows, each at its number. */
  readonly paths: readonly string[];
}

export const createTuning = (binding: Binding, vectors: number, minStreamedBytes: number, minElements = 0): Tuning => ({
  vectors,
  minElements,
  minStreamedBytes,
  paths: binding.paths.split(' '),
});

let lastDType: DType | undefined;
let lastCode = 0;

/** Looking a dtype up by name is slow enough for a short copy to notice, and most calls repeat the last one. */
function codeOf(dtype: DType): number {
  if (dtype !== lastDType) lastCode = DTYPE_CODES[(lastDType = dtype)];
  return lastCode;
}

/** Whether a copy touches too much to stay in cache. A shift within one buffer may overlap, so it never streams. */
function shouldStream(
  { count, rank, sizes, sourceStrides }: Plan,
  target: BufferView,
  source: BufferView,
  least: number,
): boolean {
  let bytesRead = source.bytes;
  for (let axis = 0; axis < rank; axis++) if (sourceStrides[axis] !== 0) bytesRead *= sizes[axis];
  return count * target.bytes + bytesRead >= least && target.owner !== source.owner;
}

/** Writes a plan as the numbers that `readPlan` in binding.cc reads, which saves a Node-API call for each field. It declines a path that the binary lacks. */
export function packPlan(
  { vectors, minStreamedBytes, paths }: Tuning,
  plan: Plan,
  target: BufferView,
  source: BufferView,
  mayStream = true,
): Float64Array | undefined {
  const path = paths.indexOf(plan.path);
  if (path < 0) return undefined;
  let at = 0;
  packed[at++] = vectors;
  packed[at++] = path;
  packed[at++] = Number(mayStream && shouldStream(plan, target, source, minStreamedBytes));
  packed[at++] = codeOf(target.dtype);
  packed[at++] = codeOf(source.dtype);
  packed[at++] = plan.targetOffset;
  packed[at++] = plan.sourceOffset;
  packed[at++] = plan.rank;
  for (let axis = 0; axis < plan.rank; axis++) {
    packed[at++] = plan.sizes[axis];
    packed[at++] = plan.targetStrides[axis];
    packed[at++] = plan.sourceStrides[axis];
  }
  return packed;
}

function packPlanWith(
  rest: readonly number[],
  tuning: Tuning,
  plan: Plan,
  target: BufferView,
  source: BufferView,
): Float64Array | undefined {
  for (let i = 0; i < rest.length; i++) packed[HEADER_FIELDS + 3 * plan.rank + i] = rest[i];
  return packPlan(tuning, plan, target, source, false);
}

/** A plan, then the fields that `readPicks` in binding.cc reads. */
export function packPicks(
  tuning: Tuning,
  plan: Plan,
  { isScatter, hasRow, count, size, stride, step }: Picks,
  target: BufferView,
  source: BufferView,
): Float64Array | undefined {
  // An axis of one element can have any stride, however large.
  const rest = [Number(isScatter), Number(hasRow), count, size, size > 1 ? stride : 0, count > 1 ? step : 0];
  rest.push(Number(!target.mayHaveAlias));
  return packPlanWith(rest, tuning, plan, target, source);
}

/** A plan, then the fields that `AddOffsets` in binding.cc reads. */
export const packPlaces = (
  tuning: Tuning,
  plan: Plan,
  { size, stride, base }: Places,
  target: BufferView,
  source: BufferView,
): Float64Array | undefined =>
  packPlanWith([size, size > 1 ? stride : 0, Number(base !== undefined), base ?? 0], tuning, plan, target, source);

/** The fields that `Elementwise` in binding.cc reads. With no axes, they only ask whether there is a loop. */
export function packElementwise(
  { vectors }: Tuning,
  operation: number,
  type: DType,
  axes: readonly SharedAxis[],
  starts: readonly { offset: number }[],
  views: readonly BufferView[],
  dtypes?: readonly DType[],
  isTransposed = false,
): Float64Array {
  let at = 0;
  packed[at++] = vectors;
  packed[at++] = operation;
  packed[at++] = codeOf(type);
  packed[at++] = Number(isTransposed);
  packed[at++] = axes.length;
  for (const { size } of axes) packed[at++] = size;
  for (let i = 0; i < views.length; i++) {
    const stored = codeOf(views[i].dtype);
    packed[at++] = stored;
    packed[at++] = dtypes ? codeOf(dtypes[i]) : stored;
    packed[at++] = starts[i].offset;
    for (const { strides } of axes) packed[at++] = strides[i];
  }
  return packed;
}

/** The fields that `Reduce` in binding.cc reads. With no blocks, they only ask whether there is a loop. */
export function packReduction(
  { vectors }: Tuning,
  reduction: number,
  type: DType,
  blocks: readonly Block[],
  isAcross: boolean,
  resultOffset: number,
): Float64Array {
  let at = 0;
  packed[at++] = vectors;
  packed[at++] = reduction;
  packed[at++] = codeOf(type);
  packed[at++] = Number(isAcross);
  packed[at++] = blocks[0]?.columns ?? 0;
  packed[at++] = blocks[0]?.length ?? 0;
  packed[at++] = resultOffset;
  for (const { offset, length, step, columnStride } of blocks) {
    packed[at++] = offset;
    packed[at++] = length > 1 ? step : 0;
    packed[at++] = columnStride;
  }
  return packed;
}

/** The fields that `Sort` in binding.cc reads. */
export function packSort(
  { view, offset, length, count, isDescending, givesIndices }: Columns,
  kept = length,
): Float64Array {
  packed.set([codeOf(view.dtype), Number(isDescending), Number(givesIndices), length, count, offset, kept]);
  return packed;
}

/** The fields that `SortSideBySide` in binding.cc reads. */
export function packSideBySide(
  { vectors }: Tuning,
  { dtype }: BufferView,
  length: number,
  count: number,
): Float64Array {
  packed.set([vectors, codeOf(dtype), length, count]);
  return packed;
}
