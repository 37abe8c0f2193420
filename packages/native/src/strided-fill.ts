import { bareLayout, bufferViewOf, holdsNumbersOf, viewAsDType } from '@ndkit/core-buffers';
import { expect, expectInteger } from '@ndkit/core-checks';
import { dtypeNumbered, dtypeOfBuffer } from '@ndkit/core-dtypes';
import { broadcastTo, stridedStart } from '@ndkit/core-layout';
import { planCopy } from '@ndkit/core-plan';
import { scalarFor } from '@ndkit/core-writes';
import type { ComplexLike, TypedArray } from '@ndkit/types';
import { loadBinding } from './binding.js';
import { createTuning, packPlan } from './pack.js';

/**
 * Returns the add-on's strided fill with `value`, in the signature that `dispatch` calls. It needs no `enable()`, but
 * throws if the add-on did not load.
 *
 * @example
 * if (enable()) {
 *   const fill = dispatch.ndarray(stridedFill(7), () => console.log('This is not a typed array.'));
 *   [...fill(2, 'float32', new Float32Array(4), -2, 3)]; // => [0, 7, 0, 7]
 * }
 */
export function stridedFill(
  value: number | bigint | boolean | ComplexLike,
): (count: number, dtype: number, x: TypedArray, stride: number) => void {
  const binding = loadBinding();
  if (!binding) throw new Error('The add-on did not load. Check enable() first.');
  return (count, code, x, stride) => {
    expectInteger(count, 'count');
    expectInteger(stride, 'stride');
    expect(ArrayBuffer.isView(x), 'x', 'a typed array', x);
    const dtype = dtypeNumbered(code) === 'generic' ? dtypeOfBuffer(x) : dtypeNumbered(code);
    expect(dtype !== undefined && dtype !== 'generic', 'dtype', 'the number of a dtype', code);
    expect(holdsNumbersOf(x, dtype), 'x', `the typed array of ${dtype}`, x);
    const target = bareLayout(viewAsDType(dtype, x), [Math.max(count, 0)], [stride], stridedStart(count, stride));
    const scalar = scalarFor(target, value);
    if (count <= 0) return;
    const [to, from] = [bufferViewOf(target), bufferViewOf(scalar)];
    const plan = planCopy(target, broadcastTo(scalar, target.shape), false);
    const packed = packPlan(createTuning(binding, binding.bestVectors, Infinity), plan, to, from);
    binding.copy(packed as Float64Array, to.words, from.words);
  };
}
