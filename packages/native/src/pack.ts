import { MAX_RANK } from '@ndkit/core-checks';
import { DTYPE_CODES } from '@ndkit/core-dtypes';
import { type Line, type Lines, type Picks, type Reduction, REDUCTIONS } from '@ndkit/core-kernel';
import type { Path, Plan, Store } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';

/** In the order of the add-on's `Path`. */
const PATHS: readonly Path[] = ['runs', 'reversed', 'fill', 'tiles', 'pixels', 'pixelTiles', 'rows'];

const HEADER_FIELDS = 8;
const PICKS_FIELDS = 6;

const packed = /* @__PURE__ */ new Float64Array(HEADER_FIELDS + 3 * MAX_RANK + PICKS_FIELDS);

/** What `enable` settles once for all plans. */
export interface Tuning {
  readonly vectors: number;
  readonly minStreamedBytes: number;
}

/** Whether a copy touches too much to stay in cache. A shift within one buffer may overlap, so it never streams. */
function shouldStream(
  { count, rank, sizes, sourceStrides }: Plan,
  target: Store,
  source: Store,
  least: number,
): boolean {
  let bytesRead = source.bytes;
  for (let axis = 0; axis < rank; axis++) if (sourceStrides[axis] !== 0) bytesRead *= sizes[axis];
  return count * target.bytes + bytesRead >= least && target.owner !== source.owner;
}

/** Writes a plan as the numbers that `readPlan` in binding.cc reads, which saves a Node-API call for each field. */
export function pack(
  { vectors, minStreamedBytes }: Tuning,
  plan: Plan,
  target: Store,
  source: Store,
  picks?: Picks,
): Float64Array {
  let at = 0;
  packed[at++] = vectors;
  packed[at++] = PATHS.indexOf(plan.path);
  packed[at++] = Number(!picks && shouldStream(plan, target, source, minStreamedBytes));
  packed[at++] = DTYPE_CODES.indexOf(target.dtype);
  packed[at++] = DTYPE_CODES.indexOf(source.dtype);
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

/** The fields that `Elementwise` in binding.cc reads. With no lines, they only ask whether there is a loop. */
export function packElementwise(
  { vectors }: Tuning,
  operation: number,
  dtypes: readonly DType[],
  count: number,
  lines: readonly Line[],
): Float64Array {
  let at = 0;
  for (const field of [vectors, operation, count, dtypes.length]) packed[at++] = field;
  dtypes.forEach((dtype, i) => {
    packed[at++] = DTYPE_CODES.indexOf(dtype);
    packed[at++] = lines[i]?.offset ?? 0;
    packed[at++] = lines[i]?.step ?? 1;
  });
  return packed;
}

/** The fields that `Reduce` in binding.cc reads. */
export function packReduction({ vectors }: Tuning, reduction: Reduction, lines: Lines, at: number): Float64Array {
  const { store, offset, length, step, columns, jump } = lines;
  packed.set([
    vectors,
    REDUCTIONS.indexOf(reduction),
    DTYPE_CODES.indexOf(store.dtype),
    at,
    offset,
    length,
    length > 1 ? step : 0,
    columns,
    jump,
  ]);
  return packed;
}
