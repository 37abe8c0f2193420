/** What `argmax` and `argmin` share. @packageDocumentation */
import { joinAxes, readAxis, readReducedAxes } from '@ndkit/core-axes';
import { bufferViewOf, indexDTypeFor } from '@ndkit/core-buffers';
import { readOptions } from '@ndkit/core-checks';
import { findTruth, indexOfExtreme, reduceLastAxis } from '@ndkit/core-kernel';
import { flatStride, type Layout } from '@ndkit/core-layout';
import { numberDTypeOf, readComparable, toOrdered } from '@ndkit/core-ordering';
import { readIndexDType, toIndices } from '@ndkit/core-results';

/** A search of a mask starts with this many entries. Past them, vectors are faster than stopping early. */
const MOST_PROBED = 512;

/** The index of the first entry of a mask that is `sought`, if it is near the start, or else -1. No later entry can beat it. */
function findNearStart(mask: Layout, sought: boolean, length: number): number {
  const step = flatStride(mask);
  const { dtype, numbers } = bufferViewOf(mask);
  if (step === undefined || dtype !== 'bool') return -1;
  return findTruth(numbers as Uint8Array, +sought, mask.offset, step, Math.min(length, MOST_PROBED));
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
  const first = x.dtype === 'bool' && shape.length === 0 ? findNearStart(x, seeksMost, length) : -1;
  if (first >= 0) return indexDType === 'int64' ? BigInt(first) : first;
  const joined = joinAxes(x, numberDTypeOf(x.dtype), axes);
  const reduction = indexOfExtreme(name, seeksMost);
  return toIndices(reduceLastAxis(reduction, joined, numberDTypeOf(x.dtype), indexDTypeFor(length)), indexDType, shape);
}
