import { sizeOf } from '@ndkit/core-dtypes';
import { countOf } from '@ndkit/core-layout';
import { DEFAULT_CONCURRENCY } from '@ndkit/core-tasks';
import type { DType } from '@ndkit/types';

const MOST_IN_FLIGHT = 32;
const BYTES_IN_FLIGHT = 2 ** 23;

/** How many chunks to keep in flight. Small ones spend their time waiting for the store, and more of them cost little memory. */
export function concurrencyFor(dtype: DType, chunkShape: readonly number[]): number {
  // The size of text is not known beforehand.
  const fitting = dtype === 'generic' ? 0 : Math.floor(BYTES_IN_FLIGHT / (countOf(chunkShape) * sizeOf(dtype)));
  return Math.min(Math.max(fitting, DEFAULT_CONCURRENCY), MOST_IN_FLIGHT);
}
