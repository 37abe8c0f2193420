import { readNumberDType } from '@ndkit/core-arithmetic';
import { isComplexDType } from '@ndkit/core-dtypes';
import {
  allocateAny,
  averaging,
  complexTotals,
  inexactDTypeOf,
  readTotalling,
  reduceWith,
  termDTypeOf,
} from '@ndkit/reduce-internal-totals';
import type {
  AskedDType,
  InexactDType,
  NoOptions,
  NumbersIn,
  Operand,
  Reduced,
  StatisticOptions,
  TotalOptions,
} from '@ndkit/types';

/**
 * Returns the mean of `x`, over all of it or along some axes. It is worked out in double precision, and rounded once.
 * Integers and masks give `float64`. The mean of no elements is NaN.
 *
 * @example
 * mean([1, 2, 6]); // => 3
 * ndarray2array(mean([[1, NaN], [3, 4]], { axis: 0, skipNaN: true })); // => [2, 4]
 */
export function mean<X extends Operand, const O extends StatisticOptions & TotalOptions = NoOptions>(
  x: X,
  options?: O,
): Reduced<AskedDType<O, InexactDType<NumbersIn<X>>>, X, O>;
export function mean(value: unknown, options?: unknown): unknown {
  const { x, over, skipNaN, dtype: asked } = readTotalling(value, options, 'mean');
  const dtype = asked === undefined ? inexactDTypeOf(x.dtype) : readNumberDType(asked, [x], true);
  return reduceWith(
    [x],
    over,
    dtype,
    isComplexDType(dtype) ? complexTotals(skipNaN, true) : averaging(termDTypeOf(x.dtype, dtype), skipNaN),
    allocateAny,
  );
}

export default mean;
