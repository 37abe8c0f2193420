// What the kernels that run along an axis share.
import { countOf, type Layout } from '@ndkit/core-layout';
import { type Store, storeLayout, storeOf } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import { stage, unfilledStore } from './transfer.js';

/** The dtype in which kernels write indices and counts up to `most`. */
export const indexDTypeFor = (most: number): DType => (most < 2 ** 31 ? 'int32' : 'float64');

/** A new row-major array in a bare store, for a kernel to fill. */
export const unfilledLayout = (dtype: DType, shape: readonly number[]): Layout =>
  storeLayout(unfilledStore(dtype, countOf(shape)), shape);

/** A view whose store holds `dtype`: the view itself, or a copy. */
export function storedAs(x: Layout, dtype: DType): Layout {
  const store = storeOf(x);
  return store.dtype === dtype && !store.isOpaque ? x : stage(x, dtype);
}

/** Room for `length` more elements of the kind that a store holds. */
export const roomLike = ({ numbers }: Store, length: number): Float64Array =>
  new (numbers.constructor as Float64ArrayConstructor)(length);
