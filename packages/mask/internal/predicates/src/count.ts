import { readAxes, readReducedAxes } from '@ndkit/core-axes';
import { allocateBare, bufferViewOf, indexDTypeFor } from '@ndkit/core-buffers';
import { readOptions } from '@ndkit/core-checks';
import { COUNT, countTrue, foldLastAxes, reduceAxes } from '@ndkit/core-kernel';
import { contiguousLayout, countOf, flatStride, type Layout, rangeOf } from '@ndkit/core-layout';
import { layoutOfElements, readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import { compareLayouts } from './compare.js';

/** How many elements are not zero along some axes, the shape of that as a result, and how many were looked at for each. */
export function countAlong(
  x: Layout,
  axis: unknown,
  keepdims: unknown,
): [counts: Layout, shape: readonly number[], length: number] {
  const { axes, length, keptShape, shape } = readReducedAxes(x.shape, axis, keepdims);
  const counts = allocateBare(indexDTypeFor(length), keptShape);
  const view = bufferViewOf(x);
  if (length > 0 && length === countOf(x.shape) && view.dtype === 'bool' && flatStride(x) === 1) {
    (counts.data as Int32Array)[0] = countTrue((view.numbers as Uint8Array).subarray(x.offset, x.offset + length));
    return [counts, shape, length];
  }
  reduceAxes(counts, [x], axes, ([piece], keptRank) => foldLastAxes(COUNT, [[piece, 'bool']], keptRank, counts.dtype));
  return [counts, shape, length];
}

const LEAST_PROBED = 2 ** 16;
const PROBED_SHARE = 1 / 64;

/** The start of a large array along the reduced axis that lies farthest apart in memory, among those that are long. */
function frontOf(x: Layout, axis: unknown): Layout | undefined {
  if (countOf(x.shape) < LEAST_PROBED) return undefined;
  const long = readAxes(axis, x.shape.length).filter((along) => x.shape[along] * PROBED_SHARE >= 4);
  const [along] = long.sort((a, b) => Math.abs(x.strides[b]) - Math.abs(x.strides[a]));
  return along === undefined ? undefined : rangeOf(x, along, 0, Math.floor(x.shape[along] * PROBED_SHARE));
}

/** Whether any, or all, of the elements along some axes are not zero. */
export function testAlong(quantity: 'any' | 'all', value: unknown, options: unknown): unknown {
  const { axis, keepdims } = readOptions(options, 'axis', 'keepdims');
  const x = readOperand(value, 'x');
  const test = (part: Layout): Layout | boolean => {
    const [counts, shape, length] = countAlong(part, axis, keepdims);
    const least = quantity === 'any' ? 1 : length;
    if (shape.length === 0) return (counts.data as Int32Array)[0] >= least;
    return compareLayouts(
      'lessEqual',
      layoutOfElements([least], []),
      contiguousLayout(counts.dtype, counts.data, shape),
    );
  };
  const isDecided = (answers: Layout | boolean): boolean =>
    typeof answers === 'boolean'
      ? answers === (quantity === 'any')
      : countTrue(bufferViewOf(answers).numbers as Uint8Array) === (quantity === 'any' ? countOf(answers.shape) : 0);
  // The first few elements often decide every answer.
  const front = frontOf(x, axis);
  const early = front && test(front);
  const answers = early !== undefined && isDecided(early) ? early : test(x);
  return typeof answers === 'boolean' ? answers : toResult(answers);
}
