import { bareLayout, bufferViewOf, viewAsDType } from '@ndkit/core-buffers';
import { temporaryCopy } from '@ndkit/core-kernel';
import { countOf, type Layout, memoryOrderOf, withAxes } from '@ndkit/core-layout';
import { mergedAxes } from '@ndkit/core-plan';
import { LEAST_CAST_IN_BLOCK, LEAST_VIEWED } from './thresholds.js';

/** An operand that is to be seen as a mask. Every kernel takes any byte but 0 as true, so bytes need no cast. */
export function bytesAsMask(x: Layout): Layout {
  if (x.dtype === 'bool' || countOf(x.shape) < LEAST_VIEWED) return x;
  const { bytes, numbers } = bufferViewOf(x);
  return bytes === 1 ? bareLayout(viewAsDType('bool', numbers), x.shape, x.strides, x.offset) : x;
}

/** A fold casts numbers a block at a time, of the reduced `axes` by the nearest other. Where those blocks are many and small, all is cast first. */
export function castIfInSmallBlocks(x: Layout, axes: readonly number[]): Layout {
  if (x.dtype === 'bool' || x.shape.length < axes.length + 2) return x;
  const order = memoryOrderOf(x);
  const kept = withAxes(
    x,
    order.filter((axis) => !axes.includes(axis)),
  );
  const blocks = countOf(kept.shape) / mergedAxes([kept], 0, kept.shape.length)[0].size;
  if (!(blocks > 1 && countOf(x.shape) < blocks * LEAST_CAST_IN_BLOCK)) return x;
  return withAxes(
    temporaryCopy(withAxes(x, order), 'bool'),
    order.map((_, axis) => order.indexOf(axis)),
  );
}
