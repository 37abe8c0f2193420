import { fold, type Fold } from './fold.js';
import { COUNT_LOOPS } from './generated/fold.js';
import { countTrue, truthOfByte } from './masks.js';
import { SHORTEST_IN_BULK } from './reduce-thresholds.js';

const plus = (total: number, other: number): number => total + other;

const BY_FOLDING = /* @__PURE__ */ fold<number>(COUNT_LOOPS, 0, truthOfByte, plus);

/** V8 compiles a constant of this module into a loop, but looks an import up for each element. */
const truthOf = truthOfByte;

function countRun(mask: Uint8Array, start: number, stride: number, length: number): number {
  if (stride === 1 && length >= SHORTEST_IN_BULK) return countTrue(mask.subarray(start, start + length));
  const step = stride | 0;
  let count = 0;
  let i = (start - step) | 0;
  for (let left = length & 3; left > 0; left--) count += truthOf(mask[(i = (i + step) | 0)]);
  for (let left = length >> 2; left > 0; left--) {
    const first = truthOf(mask[(i = (i + step) | 0)]) + truthOf(mask[(i = (i + step) | 0)]);
    const second = truthOf(mask[(i = (i + step) | 0)]) + truthOf(mask[(i = (i + step) | 0)]);
    count = (count + first + second) | 0;
  }
  return count;
}

/** The fold that counts the true entries of a mask. */
export const COUNT: Fold = {
  name: 'count',
  identity: 0,
  combine: plus,
  createLoops(needs64BitOffsets, dtypes) {
    const { along, across } = BY_FOLDING.createLoops(needs64BitOffsets, dtypes);
    return {
      across,
      along(data, block, totals, at) {
        const { offset, step, length, columns, columnStride } = block;
        if (needs64BitOffsets && (step !== 1 || length < SHORTEST_IN_BULK)) {
          return along(data, block, totals, at, block);
        }
        for (let column = 0, start = offset; column < columns; column++, start += columnStride) {
          totals[at + column] += countRun(data as Uint8Array, start, step, length);
        }
      },
    };
  },
};
