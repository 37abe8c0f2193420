import { countOf } from '@ndkit/core-layout';

/**
 * Returns the product of a shape's sizes. As in stdlib, the empty shape gives 0.
 *
 * @example
 * numel([3, 2, 4]); // => 24
 */
export function numel(shape: ArrayLike<number>): number {
  return shape.length > 0 ? countOf(shape) : 0;
}

export default numel;
