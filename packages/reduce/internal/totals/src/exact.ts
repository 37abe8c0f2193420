// Totals of integers are exact or refused. Where doubles could round, a second total modulo 2^64 supplies the low bits.
import { allocateBare } from '@ndkit/core-buffers';
import { fits, sizeOf } from '@ndkit/core-dtypes';
import { EXACT_TOTAL_LOOPS, runElementwise } from '@ndkit/core-kernel';
import { countOf, type Layout } from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import { boundsOf } from './extremes.js';

/** Whether doubles add up `length` products of `factors` integers of `dtype` without rounding, whatever their values. */
export const staysExact = (dtype: DType, length: number, factors = 1): boolean =>
  length * 2 ** (8 * sizeOf(dtype) * factors) <= 2 ** 53;

/** Returns a total as an element of `dtype`, or throws if that would change it. */
export function checkTotal(total: bigint, dtype: DType): bigint | number {
  if (dtype === 'float64' ? BigInt(Number(total)) === total : fits(total, dtype)) {
    return dtype === 'float64' ? Number(total) : total;
  }
  const wider = total >= -(2n ** 63n) && total < 2n ** 63n ? "{ dtype: 'int64' }, or " : '';
  throw new RangeError(`The total ${total} does not fit ${dtype}. Pass ${wider}{ dtype: 'float64' } to let it round.`);
}

/** The integer that is nearest to `near`, among those that equal `wrapped` modulo 2^64. */
const unwrapped = (near: number, wrapped: bigint): bigint =>
  wrapped + (BigInt(Math.round((near - Number(wrapped)) / 2 ** 64)) << 64n);

const holdsAll = (dtype: DType, totals: Layout): boolean =>
  boundsOf(totals).every((total) =>
    dtype === 'float64' ? Math.abs(Number(total)) < 2 ** 53 : fits(BigInt(total), dtype),
  );

/** Totals that `dtype` holds exactly, or a RangeError. `near` is exact too unless `wrapped` is given. */
export function exactTotals(near: Layout, wrapped: Layout | undefined, dtype: DType): Layout {
  if (countOf(near.shape) === 0 || (!wrapped && dtype === 'float64')) return near;
  const isUnwrapped = !wrapped || boundsOf(near).every((total) => Math.abs(total as number) < 2 ** 62);
  if (isUnwrapped && holdsAll(dtype, wrapped ?? near)) return wrapped ?? near;
  const totals = allocateBare(dtype === 'float64' ? dtype : 'int64', near.shape);
  runElementwise(
    {
      loops: EXACT_TOTAL_LOOPS,
      apply: (a: number, b: bigint, _: unknown, to: DType) => checkTotal(unwrapped(a, b), to),
    },
    [totals, totals.dtype],
    [
      [near, 'float64'],
      [wrapped ?? near, 'int64'],
    ],
    dtype,
  );
  return totals;
}
