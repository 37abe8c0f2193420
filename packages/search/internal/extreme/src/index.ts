/** What `argmax` and `argmin` share. @packageDocumentation */
import { reduceLastAxis } from '@ndkit/core-kernel';
import {
  joinAxes,
  numberDTypeOf,
  readAxes,
  readAxis,
  readComparable,
  readIndexDType,
  readOptions,
  toIndices,
  toOrdered,
} from '@ndkit/core-operands';

export function findExtreme(reduction: 'argmax' | 'argmin', value: unknown, options: unknown): never {
  const { axis, keepdims, dtype } = readOptions(options, 'axis', 'keepdims', 'dtype');
  const indexDType = readIndexDType(dtype);
  const x = toOrdered(readComparable(value, 'x'), 'x');
  const rank = x.shape.length;
  // As in NumPy, an array of rank 0 has the axis 0 here.
  const named = axis == null ? axis : readAxis(axis, rank || 1);
  const [joined, shape] = joinAxes(x, numberDTypeOf(x.dtype), readAxes(rank > 0 ? named : null, rank), keepdims);
  if (joined.shape.at(-1) === 0) {
    throw new RangeError(
      `Cannot take the ${reduction} of x along ${named == null ? 'no elements' : `axis ${named}, which is empty`}. Check its shape first.`,
    );
  }
  return toIndices(reduceLastAxis(reduction, joined, numberDTypeOf(x.dtype)), indexDType, shape);
}
