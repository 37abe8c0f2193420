import { FLOATS, REALS, type Signature, WORDS } from './signatures.js';

/** Each elementwise operation, with its signature, or with `null` if only JavaScript can run it. */
export const OPERATIONS = {
  equal: { types: REALS, result: 'bool', operands: ['T', 'T'] },
  notEqual: { types: REALS, result: 'bool', operands: ['T', 'T'] },
  less: { types: REALS, result: 'bool', operands: ['T', 'T'] },
  lessEqual: { types: REALS, result: 'bool', operands: ['T', 'T'] },
  isFinite: { types: FLOATS, result: 'bool', operands: ['T'] },
  logicalAnd: { types: ['bool'], result: 'bool', operands: ['T', 'T'] },
  logicalOr: { types: ['bool'], result: 'bool', operands: ['T', 'T'] },
  logicalXor: { types: ['bool'], result: 'bool', operands: ['T', 'T'] },
  where: { types: WORDS, result: 'T', operands: ['bool', 'T', 'T'], movesBits: true },
  rescaleToFloat32: { types: REALS, result: 'float32', operands: ['T', 'float64', 'float64'] },
  rescaleToFloat64: { types: REALS, result: 'float64', operands: ['T', 'float64', 'float64'] },
  wrapIndex: null,
  clampIndex: null,
  unravel: null,
  isInSorted: null,
  isInSet: null,
  search: null,
  searchByReading: null,
} as const satisfies Record<string, Signature | null>;

export type OperationName = keyof typeof OPERATIONS;
