// JavaScript moves a word in the time of a byte. So it transposes bytes in blocks of four by four, which are four words each way.
import { bufferViewOf } from '@ndkit/core-buffers';
import { acceleratorFor, type BufferView, type Plan } from '@ndkit/core-engine';
import { countOf, type Layout } from '@ndkit/core-layout';
import { forEachBlock, planCopy } from '@ndkit/core-plan';
import { copyInJavaScript } from './javascript.js';
import { copyApart } from './transfer.js';
import { LEAST_IN_BLOCKS, SHORTEST_IN_BLOCKS, STRIP } from './copy-thresholds.js';

/** Copies rows that are contiguous in the target, by columns that are so in the source. The last blocks may overlap those before. */
function transposePlane(target: DataView, to: number, source: DataView, from: number, plan: Plan): void {
  const [columns, rows] = plan.sizes;
  const columnStride = plan.sourceStrides[0] | 0;
  const rowStride = plan.targetStrides[1] | 0;
  const [hasFourthColumn, hasFourthRow] = [columns > 3, rows > 3];
  // The inner loop goes along a row, unless that is too short to repay it.
  const [length, height, toStep, toStride, fromStep, fromStride] =
    columns < SHORTEST_IN_BLOCKS
      ? [rows, columns, rowStride, 1, 1, columnStride]
      : [columns, rows, 1, rowStride, columnStride, 1];
  for (let strip = 0; strip < length; strip += STRIP) {
    const last = (Math.min(strip + STRIP, length) - 4) | 0;
    for (let top = 0; top < height; top += 4) {
      const line = top && Math.min(top, height - 4);
      const targetLine = (to + line * toStride) | 0;
      const sourceLine = (from + line * fromStride) | 0;
      for (let next = strip; next - 4 < last; next = (next + 4) | 0) {
        const at = Math.min(next, last);
        let i = (sourceLine + Math.imul(at, fromStep)) | 0;
        const a = source.getInt32(i, true);
        const b = source.getInt32((i = (i + columnStride) | 0), true);
        const c = source.getInt32((i = (i + columnStride) | 0), true);
        const d = hasFourthColumn ? source.getInt32((i + columnStride) | 0, true) : 0;
        const evenLow = (a & 0xff00ff) | ((b & 0xff00ff) << 8);
        const evenHigh = (c & 0xff00ff) | ((d & 0xff00ff) << 8);
        const oddLow = ((a >> 8) & 0xff00ff) | (b & ~0xff00ff);
        const oddHigh = ((c >> 8) & 0xff00ff) | (d & ~0xff00ff);
        let j = (targetLine + Math.imul(at, toStep)) | 0;
        target.setInt32(j, (evenLow & 0xffff) | (evenHigh << 16), true);
        target.setInt32((j = (j + rowStride) | 0), (oddLow & 0xffff) | (oddHigh << 16), true);
        target.setInt32((j = (j + rowStride) | 0), (evenLow >>> 16) | (evenHigh & ~0xffff), true);
        if (hasFourthRow) target.setInt32((j + rowStride) | 0, (oddLow >>> 16) | (oddHigh & ~0xffff), true);
      }
    }
  }
}

/** Runs a plan that transposes planes of at least one block, and returns whether it is one. */
function transposeInBlocks(plan: Plan, to: BufferView, from: BufferView): boolean {
  const { rank, sizes, targetStrides, sourceStrides } = plan;
  const down = sourceStrides.indexOf(1);
  if (down < 1 || down >= rank) return false;
  for (const list of [sizes, targetStrides, sourceStrides]) [list[1], list[down]] = [list[down], list[1]];
  const [columns, rows] = sizes;
  // A word of three channels overruns into the next pixel, which is written later. So the last pixel is left to a plain loop.
  const pixels = columns < 4 ? targetStrides.indexOf(3) : 0;
  const hasThree = Math.min(columns, rows) === 3 && Math.max(columns, rows) > SHORTEST_IN_BLOCKS;
  const suits = hasThree ? columns < 4 || sourceStrides[0] > 0 : Math.min(columns, rows) > 3;
  if (!suits || to.needs64BitOffsets || from.needs64BitOffsets) return false;
  if (hasThree) sizes[pixels]--;
  // A `DataView` takes words wherever they start.
  const [target, source] = [to, from].map(
    (view) => new DataView(view.owner as ArrayBuffer, view.byteOffset, view.length),
  );
  forEachBlock(plan, 2, (j, i) => transposePlane(target, j, source, i, plan));
  if (hasThree) {
    plan.targetOffset += sizes[pixels] * targetStrides[pixels];
    plan.sourceOffset += sizes[pixels] * sourceStrides[pixels];
    sizes[pixels] = 1;
    copyInJavaScript(plan, to, from);
  }
  return true;
}

/** As `copyApart` to all of a new array, but faster on a transpose of bytes. The smallest bundles have no room for that. */
export function copyInBlocks(target: Layout, source: Layout, from: BufferView = bufferViewOf(source)): void {
  const to = bufferViewOf(target);
  const count = to.bytes === 1 && to.dtype === from.dtype ? countOf(target.shape) : 0;
  const suits = count >= LEAST_IN_BLOCKS && !acceleratorFor(count);
  if (!suits || !transposeInBlocks(planCopy(target, source, false), to, from)) copyApart(target, to, source, from);
}
