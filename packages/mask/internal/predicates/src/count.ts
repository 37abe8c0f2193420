import { readReducedAxes } from '@ndkit/core-axes';
import { allocateBare, indexDTypeFor } from '@ndkit/core-buffers';
import { readOptions } from '@ndkit/core-checks';
import { COUNT, foldLastAxes, reduceAxes } from '@ndkit/core-kernel';
import { contiguousLayout, type Layout } from '@ndkit/core-layout';
import { layoutOfElements, readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import { compareLayouts } from './compare.js';

/** How many elements are not zero along some axes, the shape of that as a result, and how many were looked at for each. */
export function countAlong(
  value: unknown,
  axis: unknown,
  keepdims: unknown,
): [counts: Layout, shape: readonly number[], length: number] {
  const x = readOperand(value, 'x');
  const { axes, length, keptShape, shape } = readReducedAxes(x.shape, axis, keepdims);
  const counts = allocateBare(indexDTypeFor(length), keptShape);
  reduceAxes(counts, [x], axes, ([piece], keptRank) => foldLastAxes(COUNT, [[piece, 'bool']], keptRank, counts.dtype));
  return [counts, shape, length];
}

/** Whether any, or all, of the elements along some axes are not zero. */
export function testAlong(quantity: 'any' | 'all', value: unknown, options: unknown): unknown {
  const { axis, keepdims } = readOptions(options, 'axis', 'keepdims');
  const [counts, shape, length] = countAlong(value, axis, keepdims);
  const least = layoutOfElements([quantity === 'any' ? 1 : length], []);
  return toResult(compareLayouts('lessEqual', least, contiguousLayout(counts.dtype, counts.data, shape)));
}
