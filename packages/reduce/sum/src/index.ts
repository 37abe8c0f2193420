import { isComplexDType } from '@ndkit/core-dtypes';
import {
  allocateAny,
  complexTotals,
  readTotalDType,
  readTotalling,
  reduceWith,
  summation,
} from '@ndkit/reduce-internal-totals';
import type {
  AskedDType,
  NoOptions,
  NumbersIn,
  Operand,
  Reduced,
  StatisticOptions,
  TotalDType,
  TotalOptions,
} from '@ndkit/types';

/**
 * Adds up the elements of `x`, over all of it or along some axes. Floats are added in double precision, and rounded once.
 * Masks and integers of up to 32 bits give `float64`, so that a total is a plain number. A total of integers is exact, or
 * else a RangeError.
 *
 * @example
 * sum(new Uint8Array([200, 100])); // => 300
 * ndarray2array(sum([[1, 2], [3, 4]], { axis: 0 })); // => [4, 6]
 * sum([1, NaN], { skipNaN: true }); // => 1
 * sum(new Uint8Array([200, 100]), { dtype: 'uint8' }); // throws RangeError
 */
export function sum<X extends Operand, const O extends StatisticOptions & TotalOptions = NoOptions>(
  x: X,
  options?: O,
): Reduced<AskedDType<O, TotalDType<NumbersIn<X>>>, X, O>;
export function sum(value: unknown, options?: unknown): unknown {
  const { x, over, skipNaN, dtype: asked } = readTotalling(value, options, 'sum');
  const { dtype, termDType } = readTotalDType(asked, [x], true);
  return reduceWith(
    [x],
    over,
    dtype,
    isComplexDType(dtype) ? complexTotals(skipNaN, false) : summation(termDType, skipNaN, dtype),
    allocateAny,
  );
}

export default sum;
