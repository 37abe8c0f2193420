import { allocateMask } from '@ndkit/core-create';
import {
  LOGICAL_AND_LOOPS,
  LOGICAL_OR_LOOPS,
  LOGICAL_XOR_LOOPS,
  type Operation,
  runElementwise,
  type Typed,
} from '@ndkit/core-kernel';
import type { Layout } from '@ndkit/core-layout';
import { broadcastShape } from '@ndkit/core-operands';

const LOGICAL_OPERATIONS = {
  // A byte that is not 0 carries into the ninth bit.
  logicalAnd: { loops: LOGICAL_AND_LOOPS, apply: (a: number, b: number) => ((a + 255) & (b + 255)) >> 8 },
  logicalOr: { loops: LOGICAL_OR_LOOPS, apply: (a: number, b: number) => ((a | b) + 255) >> 8 },
  logicalXor: { loops: LOGICAL_XOR_LOOPS, apply: (a: number, b: number) => ((a + 255) ^ (b + 255)) >> 8 },
};

/** A new mask of an operation on operands that broadcast to `shape`. */
export function makeMask(
  operation: Operation,
  shape: readonly number[],
  operands: readonly Typed[],
  context?: unknown,
): Layout {
  const mask = allocateMask(shape);
  runElementwise(operation, [mask, 'bool'], operands, context);
  return mask;
}

/** Combines two operands, in which anything but zero is true. */
export function applyLogical(name: keyof typeof LOGICAL_OPERATIONS, a: Layout, b: Layout): Layout {
  return makeMask(LOGICAL_OPERATIONS[name], broadcastShape({ a, b }), [
    [a, 'bool'],
    [b, 'bool'],
  ]);
}
