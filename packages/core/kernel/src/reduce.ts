import { countOf, type Layout, planeOf } from '@ndkit/core-layout';
import { forEachBlock, planCopy, storeOf } from '@ndkit/core-plan';
import type { DType } from '@ndkit/types';
import { acceleratorFor, type Reduction } from './accelerator.js';
import { indexDTypeFor, roomLike, storedAs, unfilledLayout } from './axis.js';
import { nextCopy, remember } from './copies.js';
import { COPIES, type Copy, WIDE_COPY } from './generated/reduce.js';
import { countTrue } from './masks.js';

/** Lines are reduced side by side in groups of this many, whose best elements stay in the first-level cache. */
const WIDTH = 1024;
const LEAST_SIDE_BY_SIDE = 8;

const loops = new Map<string, ReturnType<Copy>>();

/** Reduces the last axis of `x`, seen as `dtype`, to an index or a count. An index needs an axis that is not empty. */
export function reduceLastAxis(reduction: Reduction, x: Layout, dtype: DType): Layout {
  const last = x.shape.length - 1;
  const length = x.shape[last];
  const result = unfilledLayout(indexDTypeFor(length), x.shape.slice(0, last));
  const found = result.data as Int32Array;
  if (countOf(x.shape) === 0) {
    found.fill(0);
    return result;
  }
  const source = storedAs(x, dtype);
  const store = storeOf(source);
  const step = source.strides[last];
  const plan = planCopy(result, planeOf(source, last, 0), true);
  const [columns, jump] = [plan.sizes[0], plan.sourceStrides[0]];
  const isAcross = columns >= LEAST_SIDE_BY_SIDE && Math.abs(jump) < Math.abs(step);
  const { along, across } =
    store.isWide || result.dtype !== 'int32' || found.length >= 2 ** 31
      ? WIDE_COPY(reduction)
      : remember(loops, reduction + dtype, () => nextCopy(COPIES)(reduction));
  const best = roomLike(store, isAcross ? Math.min(columns, WIDTH) : 0);
  const accelerator = result.dtype === 'int32' && store.bytes > 0 ? acceleratorFor(length * columns) : undefined;
  const cells = store.numbers as Uint8Array;

  forEachBlock(plan, 1, (at, offset) => {
    const lines = { store, offset, step, length, columns, jump };
    if (reduction === 'count' && columns === 1 && step === 1) {
      found[at] = countTrue(cells.subarray(offset, offset + length));
    } else if (!accelerator?.reduce?.(reduction, lines, found, at)) {
      (isAcross ? across : along)(cells, lines, found, at, best, WIDTH);
    }
  });
  return result;
}
