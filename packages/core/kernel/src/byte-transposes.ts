// JavaScript moves a word in the time of a byte. So it transposes bytes in blocks of four by four, which are four words each way.
import { bufferViewOf } from '@ndkit/core-buffers';
import { acceleratorFor, type BufferView, type Plan } from '@ndkit/core-engine';
import { countOf, type Layout } from '@ndkit/core-layout';
import { forEachBlock, planCopy } from '@ndkit/core-plan';
import { isHostBigEndian } from '@ndkit/core-runtime';
import { copyApart } from './transfer.js';
import { fourToAWord } from './words.js';
import { LEAST_IN_BLOCKS, STRIP } from './copy-thresholds.js';

/** Copies rows that are contiguous in the target, by columns that are so in the source. `to` and `from` count words. */
function transposePlane(target: Int32Array, to: number, source: Int32Array, from: number, plan: Plan): void {
  const [columns, rows] = plan.sizes;
  const columnStride = plan.sourceStrides[0] >> 2;
  const rowStride = plan.targetStrides[1] >> 2;
  for (let strip = 0; strip < columns; strip += STRIP) {
    for (let row = 0; row < rows; row += 4) {
      let i = (from + (row >> 2) + strip * columnStride) | 0;
      let j = (to + (strip >> 2) + row * rowStride) | 0;
      for (let left = Math.min(STRIP, columns - strip) | 0; left > 0; left -= 4) {
        const a = source[i];
        const b = source[(i = (i + columnStride) | 0)];
        const c = source[(i = (i + columnStride) | 0)];
        const d = source[(i = (i + columnStride) | 0)];
        const evenLow = (a & 0xff00ff) | ((b & 0xff00ff) << 8);
        const evenHigh = (c & 0xff00ff) | ((d & 0xff00ff) << 8);
        const oddLow = ((a >> 8) & 0xff00ff) | (b & ~0xff00ff);
        const oddHigh = ((c >> 8) & 0xff00ff) | (d & ~0xff00ff);
        let k = j++;
        target[k] = (evenLow & 0xffff) | (evenHigh << 16);
        target[(k = (k + rowStride) | 0)] = (oddLow & 0xffff) | (oddHigh << 16);
        target[(k = (k + rowStride) | 0)] = (evenLow >>> 16) | (evenHigh & ~0xffff);
        target[(k + rowStride) | 0] = (oddLow >>> 16) | (oddHigh & ~0xffff);
        i = (i + columnStride) | 0;
      }
    }
  }
}

/** Runs a plan that transposes whole, aligned blocks, and returns whether it is one. */
function transposeInBlocks(plan: Plan, to: BufferView, from: BufferView): boolean {
  const { rank, sizes, targetStrides, sourceStrides } = plan;
  const down = sourceStrides.indexOf(1);
  if (plan.path === 'ordered' || targetStrides[0] !== 1 || down < 1 || down >= rank) return false;
  for (const list of [sizes, targetStrides, sourceStrides]) [list[1], list[down]] = [list[down], list[1]];
  let steps = sizes[0] | sizes[1] | sourceStrides[0] | targetStrides[1];
  for (let axis = 2; axis < rank; axis++) steps |= targetStrides[axis] | sourceStrides[axis];
  const target = fourToAWord(to.numbers, steps | plan.targetOffset);
  const source = fourToAWord(from.numbers, plan.sourceOffset);
  if (!target || !source || isHostBigEndian()) return false;
  forEachBlock(plan, 2, (j, i) => transposePlane(target, j >> 2, source, i >> 2, plan));
  return true;
}

/** As `copyApart`, but faster on a transpose of bytes. The smallest bundles have no room for that. */
export function copyInBlocks(target: Layout, source: Layout, from: BufferView = bufferViewOf(source)): void {
  const to = bufferViewOf(target);
  const count = to.bytes === 1 && to.dtype === from.dtype ? countOf(target.shape) : 0;
  const suits = count >= LEAST_IN_BLOCKS && !acceleratorFor(count);
  if (!suits || !transposeInBlocks(planCopy(target, source, false), to, from)) copyApart(target, to, source, from);
}
