// A byte that is not 0 carries into the ninth bit.
import { fold } from './fold.js';
import { countTrue } from './masks.js';
import type { Reduction } from './reduce.js';

const BY_FOLDING = /* @__PURE__ */ fold('count', 0, (total, byte) => total + ((byte + 255) >> 8));

/** The reduction that counts the true entries of a mask. */
export const COUNT: Reduction = {
  name: 'count',
  identity: 0,
  createLoops(needs64BitOffsets) {
    const { along, across } = BY_FOLDING.createLoops(needs64BitOffsets);
    return {
      across,
      along(data, block, result, at) {
        const { offset, step, length, columns } = block;
        if (columns > 1 || step !== 1) along(data, block, result, at);
        else result[at] = countTrue((data as Uint8Array).subarray(offset, offset + length));
      },
    };
  },
};
