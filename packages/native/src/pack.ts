import { DTYPE_CODES } from '@ndkit/ndarray-base-dtype-rules';
import { MAX_RANK } from '@ndkit/base-checks';
import type { Path, Picks, Plan, Store } from '@ndkit/ndarray-base-engine';

/** In the order of the add-on's `Path`. */
const PATHS: readonly Path[] = ['runs', 'reversed', 'fill', 'tiles', 'pixels', 'pixelTiles', 'rows'];

const HEADER_FIELDS = 7;
const PICKS_FIELDS = 6;

const packed = /* @__PURE__ */ new Float64Array(HEADER_FIELDS + 3 * MAX_RANK + PICKS_FIELDS);

/** Writes a plan as the numbers that `readPlan` in binding.cc reads, which saves a Node-API call for each field. */
export function pack(vectors: number, plan: Plan, target: Store, source: Store, picks?: Picks): Float64Array {
  let at = 0;
  packed[at++] = vectors;
  packed[at++] = PATHS.indexOf(plan.path);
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
    packed.set([Number(picks.isScatter), Number(picks.hasRow), picks.count, picks.size, picks.stride, picks.step], at);
  }
  return packed;
}
