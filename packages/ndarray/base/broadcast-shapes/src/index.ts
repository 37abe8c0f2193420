import { commonShape } from '@ndkit/core-layout';

/**
 * Returns the shape that all of `shapes` broadcast to, or `null` if there is none.
 *
 * @example
 * broadcastShapes([[8, 1, 6], [7, 1]]); // => [8, 7, 6]
 * broadcastShapes([[3], [4]]); // => null
 */
export function broadcastShapes(shapes: ArrayLike<ArrayLike<number>>): number[] | null {
  return commonShape(shapes);
}

export default broadcastShapes;
