/** What `argmax` and `argmin` share. @packageDocumentation */
import { joinAxes, readAxis, readReducedAxes } from '@ndkit/core-axes';
import { bufferViewOf, indexDTypeFor } from '@ndkit/core-buffers';
import { readOptions } from '@ndkit/core-checks';
import { indexOfExtreme, reduceLastAxis } from '@ndkit/core-kernel';
import { flatStride, type Layout } from '@ndkit/core-layout';
import { numberDTypeOf, readComparable, toOrdered } from '@ndkit/core-ordering';
import { readIndexDType, toIndices } from '@ndkit/core-results';

/** A search of a mask starts with this many entries. Past them, vectors are faster than stopping early. */
const MOST_PROBED = 512;

/** The index of the first entry of a mask that is `sought`, if it is near the start. No later entry can beat it. */
function findNearStart(mask: Layout, sought: boolean, length: number): number | undefined {
  const step = flatStride(mask);
  if (step === undefined) return undefined;
  const { dtype, numbers } = bufferViewOf(mask);
  for (let i = 0, end = dtype === 'bool' ? Math.min(length, MOST_PROBED) : 0; i < end; i++) {
    if ((numbers[mask.offset + i * step] !== 0) === sought) return i;
  }
  return undefined;
}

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
  const seeksMost = name === 'argmax';
  const first = x.dtype === 'bool' && shape.length === 0 ? findNearStart(x, seeksMost, length) : undefined;
  if (first !== undefined) return indexDType === 'int64' ? BigInt(first) : first;
  const joined = joinAxes(x, numberDTypeOf(x.dtype), axes);
  const reduction = indexOfExtreme(name, seeksMost);
  return toIndices(reduceLastAxis(reduction, joined, numberDTypeOf(x.dtype), indexDTypeFor(length)), indexDType, shape);
}
