import { scratchLike } from '@ndkit/core-buffers';
import type { Block, ReductionName } from '@ndkit/core-engine';
import { SPECIALISATION_64, SPECIALISATIONS } from './generated/extreme.js';
import type { Reduction } from './reduce.js';
import { nextSpecialisation } from './specialisations.js';
import { MOST_SEEKING } from './reduce-thresholds.js';

/** The reduction to the index of the greatest element, or of the least. It needs an axis that is not empty. */
export function indexOfExtreme(name: ReductionName, seeksMost: boolean): Reduction {
  return {
    name,
    createLoops(needs64BitOffsets) {
      const { along, across } = (needs64BitOffsets ? SPECIALISATION_64 : nextSpecialisation(SPECIALISATIONS))(
        seeksMost,
      );
      // A typed array costs more to make than a small block does to reduce. A plain one would hold on to users' values.
      let kept: Float64Array | undefined;
      const scratchFor = ({ view, columns }: Block): Float64Array =>
        view.bytes > 0
          ? (kept ??= scratchLike(view, MOST_SEEKING))
          : scratchLike(view, Math.min(columns, MOST_SEEKING));
      return {
        along,
        across: (data, block, result, at) => across(data, block, result, at, scratchFor(block), MOST_SEEKING),
      };
    },
  };
}
