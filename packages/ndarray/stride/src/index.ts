import { expect, expectInteger, expectShape, isObject } from '@ndkit/core-checks';
import { ownLayoutOf } from '@ndkit/core-layout';
import { stride as base, type Shaped } from '@ndkit/ndarray-base-stride';

/**
 * Returns the stride of one axis, in elements. A negative `dim` counts from the last axis.
 *
 * @example
 * stride(zeros([3, 2, 3]), 0); // => 6
 * stride(get(zeros([3, 2, 3]), '..., ::-1'), -1); // => -1
 */
export function stride(x: Shaped, dim: number): number {
  expect(isObject(x), 'x', 'an ndarray', x);
  expectInteger(dim, 'dim');
  if (!ownLayoutOf(x)) expectShape(x.shape);
  const result = base(x, dim);
  expectInteger(result, 'each stride of x');
  return result;
}

export default stride;
