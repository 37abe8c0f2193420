import { readNumbers } from '@ndkit/core-arithmetic';
import { alongAxis } from '@ndkit/core-axes';
import { readOptions } from '@ndkit/core-checks';
import { toResult } from '@ndkit/core-results';
import { readTotalDType, runningTotals } from '@ndkit/reduce-internal-totals';
import type {
  AskedDType,
  HigherRank,
  NDArray,
  NoOptions,
  Operand,
  OperandRank,
  RealDType,
  RealsIn,
  TotalDType,
  TotalOptions,
} from '@ndkit/types';

/** Options of `cumsum`. */
export interface CumsumOptions extends TotalOptions<RealDType> {
  /** Default: `null`, which flattens `x`. */
  axis?: number | null;
}

/**
 * Returns the running totals of `x` along an axis or, with no axis, through all of it in row-major order. Dtypes and
 * exactness are as for `sum`.
 *
 * @example
 * ndarray2array(cumsum([1, 2, 3])); // => [1, 3, 6]
 * ndarray2array(cumsum([[1, 2], [3, 4]], { axis: 0 })); // => [[1, 2], [4, 6]]
 */
export function cumsum<X extends Operand, const O extends CumsumOptions = NoOptions>(
  x: X,
  options?: O,
): NDArray<
  AskedDType<O, TotalDType<RealsIn<X>>>,
  O extends { axis: number }
    ? HigherRank<OperandRank<X>, 1>
    : [O['axis' & keyof O]] extends [null | undefined]
      ? 1
      : number
>;
export function cumsum(x: unknown, options?: unknown): unknown {
  const { axis, dtype: asked } = readOptions(options, 'axis', 'dtype');
  const [source, along] = alongAxis(readNumbers(x, 'x', 'cumsum'), axis);
  const { dtype, termDType } = readTotalDType(asked, [source], false);
  return toResult(runningTotals(source, along, termDType, dtype));
}

export default cumsum;
