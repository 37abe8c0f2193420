import { partsOf } from '@ndkit/core-arithmetic';
import { bufferViewOf } from '@ndkit/core-buffers';
import { allocateFor } from '@ndkit/core-create';
import { kindOf } from '@ndkit/core-dtypes';
import {
  asType,
  chooseLanes,
  type Operation,
  runElementwise,
  type Typed,
  truthsOfWord,
  WHERE_LOOPS,
} from '@ndkit/core-kernel';
import type { Layout } from '@ndkit/core-layout';
import { broadcastShape, readAlike, readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import type { CommonDType, HigherRank, Operand, OperandRank, Result } from '@ndkit/types';

const WHERE: Operation = {
  loops: WHERE_LOOPS,
  apply: (isTrue: number, a: unknown, b: unknown) => (isTrue === 0 ? b : a),
  onWords: () => (mask: number, a: number, b: number) => chooseLanes(truthsOfWord(mask), 0xff, a, b),
};

/**
 * Returns the elements of `x` where `mask` is true, and those of `y` elsewhere. All three broadcast. Arrays of different
 * dtypes promote as in NumPy, and a scalar must fit the array's dtype.
 *
 * @example
 * const x = array([1, NaN, 3]);
 * ndarray2array(where(isnan(x), 0, x)); // => [1, 0, 3]
 */
export function where<M extends Operand, X extends Operand, Y extends Operand>(
  mask: M,
  x: X,
  y: Y,
): Result<CommonDType<X | Y>, HigherRank<OperandRank<M>, HigherRank<OperandRank<X>, OperandRank<Y>>>>;
export function where(mask: unknown, x: unknown, y: unknown): unknown {
  const chooser = readOperand(mask, 'mask');
  const [choices, dtype] = readAlike([x, y], (i) => ['x', 'y'][i]);
  const result = allocateFor(choices[0], broadcastShape([chooser, ...choices], ['mask', 'x', 'y']), dtype);
  const choose = ([target, ...sources]: Layout[]): void => {
    const stored = bufferViewOf(target).dtype;
    const operands: Typed[] = [[chooser, 'bool'], ...sources.map((source) => [source, stored] as const)];
    runElementwise(WHERE, [target, stored], operands);
  };
  if (kindOf(dtype) !== 'complex') choose([result, ...choices]);
  else {
    const parts = [result, ...choices.map((choice) => asType(choice, dtype))].map(partsOf);
    for (const part of [0, 1]) choose(parts.map((both) => both[part]));
  }
  return toResult(result);
}

export default where;
