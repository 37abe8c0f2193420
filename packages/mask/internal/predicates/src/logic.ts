import { allocateMask } from '@ndkit/core-create';
import {
  LOGICAL_AND_LOOPS,
  LOGICAL_OR_LOOPS,
  LOGICAL_XOR_LOOPS,
  type Operation,
  type OperationLoops,
  type OperationSpecialisation,
  runElementwise,
  truthsOfWord,
  type Typed,
  WORD_LOOPS,
} from '@ndkit/core-kernel';
import type { Layout } from '@ndkit/core-layout';
import { broadcastShape } from '@ndkit/core-operands';

/** An operation whose expression suits words as well as bytes. In scratch memory, it takes four elements at a time. */
function inWords({ name, specialisations: [ofBytes, ofWords] }: OperationLoops, apply: Operation['apply']): Operation {
  const specialisation: OperationSpecialisation = (expression, ...scratches) => {
    const [results, firsts, seconds] = (scratches as unknown as Uint8Array[]).map(
      ({ buffer }) => new Int32Array(buffer) as never,
    );
    const words = ofWords(expression, results, firsts, seconds, firsts);
    const inScratch = (start: number, end: number): void => words.inScratch(start >> 2, (end + 3) >> 2, undefined);
    return {
      ...ofBytes(expression, ...scratches),
      inScratch,
      // Words gain more than the copy costs.
      stepping(start, end, _, { view, offset, step }) {
        WORD_LOOPS.uint8.rows(scratches[1], start, 1, 0, view.numbers, offset + start * step, step, 0, end - start, 1);
        inScratch(start, end);
      },
    };
  };
  return { loops: { name, specialisations: [specialisation] }, apply };
}

const LOGICAL_OPERATIONS = {
  logicalAnd: /* @__PURE__ */ inWords(LOGICAL_AND_LOOPS, (a: number, b: number) => truthsOfWord(a) & truthsOfWord(b)),
  logicalOr: /* @__PURE__ */ inWords(LOGICAL_OR_LOOPS, (a: number, b: number) => truthsOfWord(a | b)),
  logicalXor: /* @__PURE__ */ inWords(LOGICAL_XOR_LOOPS, (a: number, b: number) => truthsOfWord(a) ^ truthsOfWord(b)),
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
  return makeMask(LOGICAL_OPERATIONS[name], broadcastShape([a, b], ['a', 'b']), [
    [a, 'bool'],
    [b, 'bool'],
  ]);
}
