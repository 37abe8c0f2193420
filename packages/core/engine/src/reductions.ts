import { REALS, type Signature } from './signatures.js';

/** Each reduction along an axis, with its signature, or with `null` if only JavaScript can run it. */
export const REDUCTIONS = {
  argmax: { types: REALS, result: 'int32', operands: ['T'] },
  argmin: { types: REALS, result: 'int32', operands: ['T'] },
  count: { types: ['bool'], result: 'int32', operands: ['T'] },
} as const satisfies Record<string, Signature | null>;

export type ReductionName = keyof typeof REDUCTIONS;
