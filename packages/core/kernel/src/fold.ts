import type { ReductionName } from '@ndkit/core-engine';
import { type Accumulate, SPECIALISATION_64, SPECIALISATIONS } from './generated/fold.js';
import type { Reduction } from './reduce.js';
import { nextSpecialisation } from './specialisations.js';

/** The reduction that starts from `identity`, and takes in each element by `accumulate`. */
export function fold(name: ReductionName, identity: number | bigint, accumulate: Accumulate): Reduction {
  return {
    name,
    identity,
    createLoops: (needs64BitOffsets) =>
      (needs64BitOffsets ? SPECIALISATION_64 : nextSpecialisation(SPECIALISATIONS))(identity as number, accumulate),
  };
}
