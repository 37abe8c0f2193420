import { MAX_RANK } from '@ndkit/core-checks';
import {
  type Block,
  type BufferView,
  type Columns,
  DTYPE_CODES,
  type Picks,
  type Plan,
  type Run,
} from '@ndkit/core-engine';
import type { DType } from '@ndkit/types';
import type { Binding } from './binding.js';

const HEADER_FIELDS = 8;
const PICKS_FIELDS = 6;

const packed = /* @__PURE__ */ new Float64Array(HEADER_FIELDS + 3 * MAX_RANK + PICKS_FIELDS);

/** What `enable` settles once for all plans. */
export interface Tuning {
  readonly vectors: number;
  readonly minStreamedBytes: number;
  /** The paths that the binary knows, each at its number. */
  readonly paths: readonly string[];
}

export const createTuning = (binding: Binding, vectors: number, minStreamedBytes: number): Tuning => ({
  vectors,
  minStreamedBytes,
  paths: binding.paths.split(' '),
});

const codeOf = (dtype: DType): number => DTYPE_CODES[dtype];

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
  picks?: Picks,
): Float64Array | undefined {
  const path = paths.indexOf(plan.path);
  if (path < 0) return undefined;
  let at = 0;
  packed[at++] = vectors;
  packed[at++] = path;
  packed[at++] = Number(!picks && shouldStream(plan, target, source, minStreamedBytes));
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
  if (picks) {
    const { isScatter, hasRow, count, size, stride, step } = picks;
    // An axis of one element can have any stride, however large.
    packed.set([Number(isScatter), Number(hasRow), count, size, size > 1 ? stride : 0, count > 1 ? step : 0], at);
  }
  return packed;
}

/** The fields that `Elementwise` in binding.cc reads. With a count of 0, they only ask whether there is a loop. */
export function packElementwise(
  { vectors }: Tuning,
  operation: number,
  type: DType,
  count: number,
  runs: readonly Run[],
): Float64Array {
  let at = 0;
  packed[at++] = vectors;
  packed[at++] = operation;
  packed[at++] = codeOf(type);
  packed[at++] = count;
  for (const { offset, step } of runs) {
    packed[at++] = offset;
    packed[at++] = step;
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
export function packSort({ view, offset, length, count, isDescending, givesIndices }: Columns): Float64Array {
  packed.set([codeOf(view.dtype), Number(isDescending), Number(givesIndices), length, count, offset]);
  return packed;
}
