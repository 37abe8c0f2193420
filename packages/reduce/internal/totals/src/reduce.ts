import { readNumbers } from '@ndkit/core-arithmetic';
import { readReducedAxes, type ReducedAxes } from '@ndkit/core-axes';
import { allocateBare } from '@ndkit/core-buffers';
import { expectBoolean, readOptions } from '@ndkit/core-checks';
import { allocate, allocateReal } from '@ndkit/core-create';
import { isRealDType } from '@ndkit/core-dtypes';
import { reduceAxes } from '@ndkit/core-kernel';
import type { Layout } from '@ndkit/core-layout';
import { numberDTypeOf } from '@ndkit/core-ordering';
import { toResult } from '@ndkit/core-results';
import type { DType } from '@ndkit/types';

/** Reduces all but the first `keptRank` axes of a piece of each operand. */
export type ReducePiece = (pieces: readonly Layout[], keptRank: number) => Layout;

/** Makes the array for a result, which is then overwritten. */
type Allocate = (dtype: DType, shape: readonly number[]) => Layout;

export const allocateAny: Allocate = (dtype, shape) => allocate(dtype, shape, 'row-major', true);

/** The result of reducing operands of one shape over some axes. One that may be complex needs `allocateAny`. */
export function reduceWith(
  operands: readonly Layout[],
  { axes, shape }: ReducedAxes,
  dtype: DType,
  reducePiece: ReducePiece,
  allocateResult: Allocate = allocateReal,
  mostInPiece?: number,
): unknown {
  // A plain number needs no buffer of its own.
  const isNumber = shape.length === 0 && isRealDType(dtype) && numberDTypeOf(dtype) === dtype;
  const result = (isNumber ? allocateBare : allocateResult)(dtype, shape);
  reduceAxes(result, operands, axes, reducePiece, mostInPiece);
  return toResult(result);
}

/** Reads the arguments of `sum` or `mean`. */
export function readTotalling(
  value: unknown,
  options: unknown,
  routine: string,
): { x: Layout; over: ReducedAxes; skipNaN: boolean; dtype: unknown } {
  const { axis, keepdims, skipNaN = false, dtype } = readOptions(options, 'axis', 'keepdims', 'skipNaN', 'dtype');
  expectBoolean(skipNaN, 'skipNaN');
  const x = readNumbers(value, 'x', routine, true);
  return { x, over: readReducedAxes(x.shape, axis, keepdims), skipNaN, dtype };
}
