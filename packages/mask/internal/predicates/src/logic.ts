import { allocateMask } from '@ndkit/core-allocate';
import { type Operation, runElementwise, type Typed } from '@ndkit/core-kernel';
import type { Layout } from '@ndkit/core-layout';
import { broadcastShape } from '@ndkit/core-operands';

const CONNECTIVES = {
  and: (a: number, b: number) => ((a + 255) & (b + 255)) >> 8,
  or: (a: number, b: number) => ((a | b) + 255) >> 8,
  xor: (a: number, b: number) => ((a + 255) ^ (b + 255)) >> 8,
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
export function connect(name: keyof typeof CONNECTIVES, a: Layout, b: Layout): Layout {
  return makeMask({ name, apply: CONNECTIVES[name] }, broadcastShape({ a, b }), [
    [a, 'bool'],
    [b, 'bool'],
  ]);
}
