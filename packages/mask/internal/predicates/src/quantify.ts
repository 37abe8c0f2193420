// What `any` and `all` do with their arguments.
import { type ReducedAxes, readReducedAxes } from '@ndkit/core-axes';
import { allocateBare, bufferViewOf, pieceOf } from '@ndkit/core-buffers';
import { readOptions } from '@ndkit/core-checks';
import { allocateMask } from '@ndkit/core-create';
import {
  ALL_LOOPS,
  ANY_LOOPS,
  countTrue,
  findTruth,
  fold,
  type Fold,
  type FoldLoops,
  foldLastAxes,
  fourToAWord,
  reduceAxes,
  truthsOfWord,
} from '@ndkit/core-kernel';
import { countOf, type Layout, memoryOrderOf, otherAxes, planeOf, rangeOf } from '@ndkit/core-layout';
import { readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import { bytesAsMask, castIfInSmallBlocks } from './bytes.js';
import { countInBulk } from './count.js';
import { LEAST_IN_PROBE, LEAST_IN_WORDS, LEAST_PROBED, MOST_IN_PROBE } from './thresholds.js';

/** The fold whose answer is `identity` until it meets the other truth value. Along a column, it stops there. */
function quantifier(loops: FoldLoops, identity: 0 | 1, combine: (a: number, b: number) => number): Fold {
  const folded = fold<number>(loops, identity, truthsOfWord, combine);
  return {
    ...folded,
    createLoops(needs64BitOffsets, dtypes) {
      const [onBytes, onWords] = [0, 1].map(() => folded.createLoops(needs64BitOffsets, dtypes).across);
      return {
        across(data, block, totals, at) {
          const { offset, step, columns, columnStride } = block;
          const words = columnStride === 1 && columns >= LEAST_IN_WORDS && fourToAWord(data, offset | step | columns);
          const totalWords = words && fourToAWord(totals, at);
          if (!totalWords) return onBytes(data, block, totals, at, block);
          const inWords = { ...block, offset: offset >> 2, step: step >> 2, columns: columns >> 2 };
          onWords(words, inWords, totalWords, at >> 2, inWords);
        },
        along(data, { offset, step, length, columns, columnStride }, totals, at) {
          for (let column = 0; column < columns; column++) {
            if (findTruth(data, 1 - identity, offset + column * columnStride, step, length) >= 0) {
              totals[at + column] = 1 - identity;
            }
          }
        },
      };
    },
  };
}

const QUANTIFIERS = {
  any: /* @__PURE__ */ quantifier(ANY_LOOPS, 0, (a, b) => a | b),
  all: /* @__PURE__ */ quantifier(ALL_LOOPS, 1, (a, b) => a & b),
};

type Quantity = 'any' | 'all';

const PROBED_SHARE = 1 / 64;

/** Ever longer starts of a large array, along the reduced axis that lies farthest apart in memory among those that are long. */
function frontsOf(x: Layout, { axes, length }: ReducedAxes): Layout[] {
  let axis = -1;
  for (const other of axes) {
    const isFarther = axis < 0 || Math.abs(x.strides[other]) > Math.abs(x.strides[axis]);
    if (isFarther && x.shape[other] >= 6 * LEAST_IN_PROBE) axis = other;
  }
  if (axis < 0) return [];
  const shortest = Math.ceil((LEAST_IN_PROBE * x.shape[axis]) / length);
  const longest = Math.ceil(Math.min(PROBED_SHARE, MOST_IN_PROBE / length) * x.shape[axis]);
  return (longest > shortest ? [shortest, longest] : [shortest]).map((size) => rangeOf(x, axis, 0, size));
}

/** The first elements of a large array in memory, no more than `most` of them. */
function startOf(x: Layout, most: number): Layout {
  const [axis] = memoryOrderOf(x);
  const rows = Math.floor(most / (countOf(x.shape) / x.shape[axis]));
  if (rows > 0) return rangeOf(x, axis, 0, Math.min(rows, x.shape[axis]));
  return startOf(planeOf(x, axis, 0), most);
}

/** Whether any, or all, of all the elements are not zero. */
function testWhole(quantity: Quantity, x: Layout): boolean {
  const isAny = quantity === 'any';
  const count = countInBulk(x, isAny);
  if (count !== undefined) return isAny ? count > 0 : count === countOf(x.shape);
  return (test(QUANTIFIERS[quantity], x, { axes: otherAxes(x), shape: [] }).data as Uint8Array)[0] === 1;
}

function test(chosen: Fold, x: Layout, { axes, shape }: Omit<ReducedAxes, 'length'>, answers?: Layout): Layout {
  answers ??= shape.length > 0 ? allocateMask(shape) : allocateBare('bool', shape);
  reduceAxes(
    answers,
    [castIfInSmallBlocks(x, axes)],
    axes,
    (pieces, rank) => foldLastAxes(chosen, [[pieces[0], 'bool']], rank, 'bool'),
    pieceOf('bool'),
  );
  return answers;
}

/** Whether any, or all, of the elements along some axes are not zero. */
export function testAlong(quantity: Quantity, value: unknown, options: unknown): unknown {
  const { axis, keepdims } = readOptions(options, 'axis', 'keepdims');
  const x = bytesAsMask(readOperand(value, 'x'));
  const over = readReducedAxes(x.shape, axis, keepdims);
  const chosen = QUANTIFIERS[quantity];
  const isAny = quantity === 'any';
  // The first few elements often decide every answer.
  const isProbed = countOf(x.shape) >= LEAST_PROBED;
  if (over.shape.length === 0) {
    const isDecided =
      isProbed && [LEAST_IN_PROBE, MOST_IN_PROBE].some((most) => testWhole(quantity, startOf(x, most)) === isAny);
    return isDecided ? isAny : testWhole(quantity, x);
  }
  let answers: Layout | undefined;
  for (const front of isProbed ? frontsOf(x, over) : []) {
    answers = test(chosen, front, over, answers);
    const count = countTrue(bufferViewOf(answers).numbers as Uint8Array);
    if (count === (isAny ? countOf(answers.shape) : 0)) return toResult(answers);
  }
  return toResult(test(chosen, x, over, answers));
}
