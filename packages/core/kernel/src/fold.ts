import type { ReductionName } from '@ndkit/core-engine';
import type { DType } from '@ndkit/types';
import * as folds from './generated/fold.js';
import * as scans from './generated/scan.js';
import type { Reduction } from './reduce.js';
import { nextSpecialisation } from './specialisations.js';
import { LONGEST_RUN, LONGEST_RUN_OF_DOUBLES } from './reduce-thresholds.js';

/** A reduction that takes elements into totals, and so can go through them in any order and in any number of calls. */
export interface Fold extends Reduction {
  /** Joins two totals. A scan has none: it replaces each element by the total so far, so that order does matter. */
  readonly combine?: folds.Combine;
}

/** Whether a fold rounds at its operand's own precision, and so has to add halves for the error to stay small. */
export const isPairwise = (identity: unknown, dtypes: readonly DType[]): boolean =>
  identity === 0 && dtypes[1] === 'float64';

/** The fold that joins the `term` of each element, or pair of elements, by `combine`. */
export function fold<Total extends number | bigint>(
  { name, specialisations }: folds.FoldLoops,
  identity: Total | undefined,
  term: (a: Total, b: Total) => Total,
  combine: (total: Total, other: Total) => Total,
): Fold {
  return {
    name,
    identity,
    combine: combine as unknown as folds.Combine,
    createLoops: (needs64BitOffsets, dtypes) =>
      (needs64BitOffsets ? folds.FOLD_64 : nextSpecialisation(specialisations))(
        identity as number,
        term as unknown as folds.Term,
        combine as unknown as folds.Combine,
        dtypes.length > 2,
        isPairwise(identity, dtypes) ? LONGEST_RUN_OF_DOUBLES : LONGEST_RUN,
      ),
  };
}

/** The fold that replaces each element with the total so far. */
export function scan<Total extends number | bigint>(
  name: ReductionName,
  identity: Total,
  combine: (total: Total, value: Total) => Total,
): Fold {
  return {
    name,
    identity,
    createLoops: (needs64BitOffsets) =>
      (needs64BitOffsets ? scans.SPECIALISATION_64 : nextSpecialisation(scans.SPECIALISATIONS))(
        combine as unknown as folds.Combine,
      ),
  };
}
