import { outsideScopes } from '@ndkit/core-allocate';
import { allocateBare, bufferViewOf } from '@ndkit/core-buffers';
import { castScalar, checkFits } from '@ndkit/core-dtypes';
import { encode } from '@ndkit/core-kernel';
import { contiguousLayout, type Layout } from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';

/** One reusable element for each dtype, so that a fill allocates nothing. */
const scalars: Partial<Record<DType, Layout>> = {};

/** A rank-0 layout of a value that must fit the target's dtype. It is good until the next call. */
export function scalarFor(target: Layout, value: unknown): Layout {
  checkFits(value, target.dtype);
  const { dtype, bytes } = bufferViewOf(target);
  if (bytes === 0) return contiguousLayout('generic', [castScalar(value, target.dtype)], []);
  const scalar = (scalars[dtype] ??= outsideScopes(() => allocateBare(dtype, [])));
  encode(bufferViewOf(scalar), 0, value);
  return scalar;
}
