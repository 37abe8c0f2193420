import { expect, expectShape, isInteger, isListOf, isObject } from '@ndkit/core-checks';
import { contiguousStrides, isTypedArray, ownLayoutOf } from '@ndkit/core-layout';
import type { Shaped } from '@ndkit/ndarray-base-stride';
import type { TypedArrayLike } from '@ndkit/types';

/**
 * Returns a copy of an ndarray's strides, in elements. Rank 0 gives `[0]`.
 *
 * @example
 * strides(zeros([3, 2, 3])); // => [6, 3, 1]
 */
export function strides(x: Shaped | TypedArrayLike): number[] {
  if (isTypedArray(x)) return [1];
  expect(isObject(x), 'x', 'an ndarray', x);
  const own = ownLayoutOf(x);
  if (own) return own.strides.length > 0 ? own.strides.slice() : [0];
  const { shape, strides: given, order = 'row-major' } = x as Shaped;
  if (given === undefined) {
    expectShape(shape);
    return shape.length > 0 ? contiguousStrides(shape, order) : [0];
  }
  expect(isListOf(given, isInteger), 'the strides of x', 'integers', given);
  return Array.from(given);
}

export default strides;
