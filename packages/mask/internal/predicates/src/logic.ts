import { allocateMask } from '@ndkit/core-create';
import {
  copyInBlocks,
  LOGICAL_AND_LOOPS,
  LOGICAL_OR_LOOPS,
  LOGICAL_XOR_LOOPS,
  type Operation,
  type OperationLoops,
  runElementwise,
  truthsOfWord,
  type Typed,
} from '@ndkit/core-kernel';
import type { Layout } from '@ndkit/core-layout';
import { broadcastShape } from '@ndkit/core-operands';
import { bytesAsMask } from './bytes.js';

/** An operation whose expression suits words as well as bytes. */
const inWords = (loops: OperationLoops, apply: Operation['apply']): Operation => ({
  loops,
  apply,
  onWords: () => apply,
});

const LOGICAL_OPERATIONS = {
  logicalAnd: /* @__PURE__ */ inWords(LOGICAL_AND_LOOPS, (a: number, b: number) => truthsOfWord(a) & truthsOfWord(b)),
  logicalOr: /* @__PURE__ */ inWords(LOGICAL_OR_LOOPS, (a: number, b: number) => truthsOfWord(a | b)),
  logicalXor: /* @__PURE__ */ inWords(LOGICAL_XOR_LOOPS, (a: number, b: number) => truthsOfWord(a) ^ truthsOfWord(b)),
};

/** A new mask of an operation on operands that broadcast to `shape`. */
export function makeMask(
  { loops, apply, onWords }: Operation,
  shape: readonly number[],
  operands: readonly Typed[],
  context?: unknown,
): Layout {
  const mask = allocateMask(shape);
  runElementwise({ loops, apply, onWords, copy: copyInBlocks }, [mask, 'bool'], operands, context);
  return mask;
}

/** Combines two operands, in which anything but zero is true. */
export function applyLogical(name: keyof typeof LOGICAL_OPERATIONS, a: Layout, b: Layout): Layout {
  return makeMask(LOGICAL_OPERATIONS[name], broadcastShape([a, b], ['a', 'b']), [
    [bytesAsMask(a), 'bool'],
    [bytesAsMask(b), 'bool'],
  ]);
}
