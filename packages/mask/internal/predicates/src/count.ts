import { joinAxes, readAxes } from '@ndkit/core-axes';
import { indexDTypeFor } from '@ndkit/core-buffers';
import { readOptions } from '@ndkit/core-checks';
import { COUNT, reduceLastAxis } from '@ndkit/core-kernel';
import { contiguousLayout, type Layout } from '@ndkit/core-layout';
import { layoutOfElements, readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import { compareLayouts } from './compare.js';

/** How many elements are not zero along some axes, the shape of that as a result, and how many were looked at for each. */
export function countAlong(
  value: unknown,
  axis: unknown,
  keepdims: unknown,
): [counts: Layout, shape: number[], length: number] {
  const x = readOperand(value, 'x');
  // A count is the same in any order, so the axes are joined in the order that is likeliest to need no copy.
  const axes = readAxes(axis, x.shape.length).sort((a, b) => Math.abs(x.strides[b]) - Math.abs(x.strides[a]));
  const [joined, shape] = joinAxes(x, 'bool', axes, keepdims);
  const length = joined.shape.at(-1) as number;
  return [reduceLastAxis(COUNT, joined, 'bool', indexDTypeFor(length)), shape, length];
}

/** Whether any, or all, of the elements along some axes are not zero. */
export function testAlong(quantity: 'any' | 'all', value: unknown, options: unknown): unknown {
  const { axis, keepdims } = readOptions(options, 'axis', 'keepdims');
  const [counts, shape, length] = countAlong(value, axis, keepdims);
  const least = layoutOfElements([quantity === 'any' ? 1 : length], []);
  return toResult(compareLayouts('lessEqual', least, contiguousLayout(counts.dtype, counts.data, shape)));
}
