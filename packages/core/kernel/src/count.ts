import { fold, type Fold } from './fold.js';
import { COUNT_LOOPS } from './generated/fold.js';
import { countTrue, truthOfByte } from './masks.js';

/** From this length on, a column is counted faster a word or a vector at a time. */
const SHORTEST_IN_BULK = 256;

const plus = (total: number, other: number): number => total + other;

const BY_FOLDING = /* @__PURE__ */ fold<number>(COUNT_LOOPS, 0, truthOfByte, plus);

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
        if (step !== 1 || length < SHORTEST_IN_BULK) return along(data, block, totals, at, block);
        for (let column = 0, start = offset; column < columns; column++, start += columnStride) {
          totals[at + column] += countTrue((data as Uint8Array).subarray(start, start + length));
        }
      },
    };
  },
};
