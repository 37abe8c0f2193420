/** Turns what a kernel wrote into what a routine returns. @packageDocumentation */
import { expectChoice } from '@ndkit/core-checks';
import { asType } from '@ndkit/core-kernel';
import { checkFitsBuffer, contiguousLayout, type Layout, readElement } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import type { DType } from '@ndkit/types';

/** A result as users get it: with no axes left, the plain value. */
export function toResult(x: Layout): unknown {
  if (x.shape.length > 0) return wrap(x);
  checkFitsBuffer(x);
  return readElement(x.data, x.offset);
}

export function readIndexDType(dtype: unknown = 'int32'): DType {
  expectChoice(dtype, 'dtype', ['int32', 'int64'] as const);
  return dtype;
}

/** The result for the indices or counts that a kernel wrote. */
export function toIndices(found: Layout, dtype: DType, shape = found.shape): unknown {
  const data = found.data as Float64Array;
  const tooLarge = dtype === 'int32' && found.dtype !== dtype ? data.find((value) => value >= 2 ** 31) : undefined;
  if (tooLarge) throw new RangeError(`The result ${tooLarge} does not fit int32. Pass { dtype: 'int64' }.`);
  // Both dtypes are held in the typed array of their own name, so the bare copy can be handed out.
  return toResult(contiguousLayout(dtype, asType(found, dtype).data, shape));
}
