import { FLOATS, REALS, type Signature } from './signatures.js';

/** The dtypes whose every value a double holds. Others are cast to `float64` on their way into a sum. */
const SUMMED = ['int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32', 'float32', 'float64'] as const;

/**
 * Each reduction along an axis, with its signature, or with `null` if only JavaScript can run it. The first two write
 * their result. The rest are folds, which take elements into the totals that the result already holds.
 */
export const REDUCTIONS = {
  argmax: { types: REALS, result: 'int32', operands: ['T'], seeks: true },
  argmin: { types: REALS, result: 'int32', operands: ['T'], seeks: true },
  count: { types: ['bool'], result: 'int32', operands: ['T'] },
  any: { types: ['bool'], result: 'T', operands: ['T'] },
  all: { types: ['bool'], result: 'T', operands: ['T'] },
  min: { types: REALS, result: 'T', operands: ['T'] },
  max: { types: REALS, result: 'T', operands: ['T'] },
  sum: { types: SUMMED, result: 'float64', operands: ['T'] },
  dot: { types: SUMMED, result: 'float64', operands: ['T', 'T'] },
  squaredDeviations: { types: SUMMED, result: 'float64', operands: ['T', 'float64'] },
  cumsum: { types: FLOATS, result: 'float64', operands: ['T'], isScan: true },
  // These skip NaNs.
  nanCount: { types: FLOATS, result: 'float64', operands: ['T'] },
  nanMin: { types: FLOATS, result: 'T', operands: ['T'] },
  nanMax: { types: FLOATS, result: 'T', operands: ['T'] },
  nanSum: { types: FLOATS, result: 'float64', operands: ['T'] },
  nanSquaredDeviations: { types: FLOATS, result: 'float64', operands: ['T', 'float64'] },
  nanComplexCount: null,
  nanComplexSum: null,
  // These work modulo 2^64.
  wrappedSum: { types: ['int64'], result: 'T', operands: ['T'] },
  wrappedDot: { types: ['int64'], result: 'T', operands: ['T', 'T'] },
  wrappedCumsum: { types: ['int64'], result: 'T', operands: ['T'], isScan: true },
  bigintDot: null,
} as const satisfies Record<string, Signature | null>;

export type ReductionName = keyof typeof REDUCTIONS;
