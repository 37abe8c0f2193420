import { expect, expectInteger, expectShape, isObject } from '@ndkit/core-checks';
import { isTypedArray, ownLayoutOf } from '@ndkit/core-layout';
import { stride as base, type Shaped } from '@ndkit/ndarray-base-stride';
import type { TypedArrayLike } from '@ndkit/types';

/**
 * Returns the stride of one axis, in elements. A negative `dim` counts from the last axis.
 *
 * @example
 * stride(zeros([3, 2, 3]), 0); // => 6
 * stride(get(zeros([3, 2, 3]), '..., ::-1'), -1); // => -1
 */
export function stride(array: Shaped | TypedArrayLike, dim: number): number {
  const x = isTypedArray(array) ? { shape: [array.length] } : (array as Shaped);
  expect(isObject(x), 'x', 'an ndarray', x);
  expectInteger(dim, 'dim');
  if (!ownLayoutOf(x)) expectShape(x.shape);
  const result = base(x, dim);
  expectInteger(result, 'each stride of x');
  return result;
}

export default stride;
