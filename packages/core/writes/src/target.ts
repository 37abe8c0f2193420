// The checks that every write makes before it changes anything.

import { castScalar, checkFits } from '@ndkit/core-dtypes';
import { checkWritable, contiguousLayout, type Layout } from '@ndkit/core-layout';
import { storeLayout, storeOf, typedStore } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import { encode } from './transfer.js';

/** One reusable element for each dtype, so that a fill allocates nothing. */
const scalars: Partial<Record<DType, Layout>> = {};

/** Returns the layout of an array that is about to be written, or throws if it is read-only or its buffer is gone. */
export function writable(layout: Layout): Layout {
  checkWritable(layout);
  storeOf(layout);
  return layout;
}

/** A rank-0 layout of a value that must fit the target's dtype. It is good until the next call. */
export function scalarFor(target: Layout, value: unknown): Layout {
  checkFits(value, target.dtype);
  const { dtype, bytes } = storeOf(target);
  if (bytes === 0) return contiguousLayout('generic', [castScalar(value, target.dtype)], []);
  const scalar = (scalars[dtype] ??= storeLayout(typedStore(dtype, new Uint8Array(bytes)), []));
  encode(storeOf(scalar), 0, value);
  return scalar;
}
