import { MOST_INTERLEAVED, type Plan, type Strided, VECTOR_BYTES } from '@ndkit/core-engine';
import { flatStride } from '@ndkit/core-layout';
import { LEAST_TRANSPOSED_APART } from './thresholds.js';

/**
 * Whether a plan transposes a large source into some channels of the target's pixels, which are too few to fill a vector.
 * Vectors can transpose, and can leave gaps, but not both at once.
 */
export function transposesIntoGaps(
  { path, count, sizes, targetStrides }: Plan,
  bytes: number,
  target: Strided,
  source: Strided,
): boolean {
  if (count < LEAST_TRANSPOSED_APART || bytes > 4) return false;
  const leavesGaps =
    path === 'tiles'
      ? targetStrides[0] > 1 && targetStrides[0] <= MOST_INTERLEAVED
      : path === 'pixelTiles' &&
        sizes[0] * bytes < VECTOR_BYTES &&
        targetStrides[1] > sizes[0] &&
        targetStrides[1] <= 2 * MOST_INTERLEAVED;
  return leavesGaps && flatStride(target) !== 1 && flatStride(source) === undefined;
}
