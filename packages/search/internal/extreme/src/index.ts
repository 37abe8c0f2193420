/** What `argmax` and `argmin` share. @packageDocumentation */
import { joinAxes, readAxis, readReducedAxes } from '@ndkit/core-axes';
import { indexDTypeFor } from '@ndkit/core-buffers';
import { readOptions } from '@ndkit/core-checks';
import { indexOfExtreme, reduceLastAxis } from '@ndkit/core-kernel';
import { numberDTypeOf, readComparable, toOrdered } from '@ndkit/core-ordering';
import { readIndexDType, toIndices } from '@ndkit/core-results';

export function findExtreme(name: 'argmax' | 'argmin', value: unknown, options: unknown): unknown {
  const { axis, keepdims, dtype } = readOptions(options, 'axis', 'keepdims', 'dtype');
  const indexDType = readIndexDType(dtype);
  const x = toOrdered(readComparable(value, 'x'), 'x');
  const rank = x.shape.length;
  // As in NumPy, an array of rank 0 has the axis 0 here.
  const named = axis == null ? axis : readAxis(axis, rank || 1);
  const { axes, length, shape } = readReducedAxes(x.shape, rank > 0 ? named : null, keepdims);
  if (length === 0) {
    throw new RangeError(
      `Cannot take the ${name} of x along ${named == null ? 'no elements' : `axis ${named}, which is empty`}. Check its shape first.`,
    );
  }
  const joined = joinAxes(x, numberDTypeOf(x.dtype), axes);
  const reduction = indexOfExtreme(name, name === 'argmax');
  return toIndices(reduceLastAxis(reduction, joined, numberDTypeOf(x.dtype), indexDTypeFor(length)), indexDType, shape);
}
