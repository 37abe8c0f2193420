import { allocate } from '@ndkit/core-allocate';
import { kindOf } from '@ndkit/core-dtypes';
import { type Operation, runElementwise, storedAs } from '@ndkit/core-kernel';
import type { Layout } from '@ndkit/core-layout';
import { broadcastShape, readAlike, readOperand, toResult } from '@ndkit/core-operands';
import { storeOf } from '@ndkit/core-plan';
import { partsOf } from '@ndkit/mask-internal-predicates';
import type { CommonDType, HigherRank, Operand, OperandRank, Result } from '@ndkit/types';

const SELECT: Operation = { name: 'select', apply: (isTrue: number, a: unknown, b: unknown) => (isTrue === 0 ? b : a) };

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
): Result<CommonDType<X | Y>, HigherRank<OperandRank<M>, HigherRank<OperandRank<X>, OperandRank<Y>>>> {
  const chooser = readOperand(mask, 'mask');
  const [choices, dtype] = readAlike([x, y], (i) => 'xy'[i]);
  const result = allocate(dtype, broadcastShape({ mask: chooser, x: choices[0], y: choices[1] }), 'row-major', true);
  const choose = ([target, ...sources]: Layout[]): void => {
    const stored = storeOf(target).dtype;
    runElementwise(
      SELECT,
      [target, stored],
      [[chooser, 'bool'], ...sources.map((source) => [source, stored] as const)],
    );
  };
  if (kindOf(dtype) !== 'c') choose([result, ...choices]);
  else {
    const parts = [result, ...choices.map((choice) => storedAs(choice, dtype))].map(partsOf);
    for (const part of [0, 1]) choose(parts.map((both) => both[part]));
  }
  return toResult(result);
}

export default where;
