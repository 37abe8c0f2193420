/**
 * Returns the shape that all of `shapes` broadcast to, or `null` if there is none.
 *
 * @example
 * broadcastShapes([[8, 1, 6], [7, 1]]); // => [8, 7, 6]
 * broadcastShapes([[3], [4]]); // => null
 */
export function broadcastShapes(shapes: ArrayLike<ArrayLike<number>>): number[] | null {
  const result: number[] = [];
  for (let i = 0; i < shapes.length; i++) {
    const shape = shapes[i];
    while (result.length < shape.length) result.unshift(1);
    for (let axis = 0, at = result.length - shape.length; axis < shape.length; axis++, at++) {
      if (result[at] === 1) result[at] = shape[axis];
      else if (shape[axis] !== 1 && shape[axis] !== result[at]) return null;
    }
  }
  return result;
}

export default broadcastShapes;
