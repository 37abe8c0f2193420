import { expect, expectInteger } from '@ndkit/core-checks';
import { DTYPE_CODES, dtypeOfBuffer } from '@ndkit/core-dtypes';
import { scalarFor } from '@ndkit/core-kernel';
import { broadcastTo, stridedStart } from '@ndkit/core-layout';
import { holdsNumbersOf, planCopy, storeLayout, storeOf, typedStore } from '@ndkit/core-plan';
import type { ComplexLike, TypedArray } from '@ndkit/types';
import { loadBinding } from './binding.js';
import { pack } from './pack.js';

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
    const dtype = DTYPE_CODES[code] === 'generic' ? dtypeOfBuffer(x) : DTYPE_CODES[code];
    expect(dtype !== undefined && dtype !== 'generic', 'dtype', 'the number of a dtype', code);
    expect(holdsNumbersOf(x, dtype), 'x', `the typed array of ${dtype}`, x);
    const target = storeLayout(typedStore(dtype, x), [Math.max(count, 0)], [stride], stridedStart(count, stride));
    const scalar = scalarFor(target, value);
    if (count <= 0) return;
    const [to, from] = [storeOf(target), storeOf(scalar)];
    const plan = planCopy(target, broadcastTo(scalar, target.shape), false);
    binding.copy(
      pack({ vectors: binding.bestVectors, minStreamedBytes: Infinity }, plan, to, from),
      to.words,
      from.words,
    );
  };
}
