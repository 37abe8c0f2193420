import { arithmeticDType, readNumberDType } from '@ndkit/core-arithmetic';
import { isBigIntDType, isComplexDType, isIntegerDType, kindOf } from '@ndkit/core-dtypes';
import type { Layout } from '@ndkit/core-layout';
import { numberDTypeOf } from '@ndkit/core-ordering';
import type { DType } from '@ndkit/types';

export const inexactDTypeOf = (dtype: DType): DType =>
  kindOf(dtype) === 'float' || isComplexDType(dtype) ? dtype : 'float64';

export const holdsIntegers = (dtype: DType): boolean => dtype === 'bool' || isIntegerDType(dtype);

/** What elements of `from` count as in a total of `dtype`. As in NumPy, floats are cut to integers before they are added. */
export const termDTypeOf = (from: DType, dtype: DType): DType =>
  kindOf(from) === 'float' && isIntegerDType(dtype) ? dtype : from;

/** The dtype in which a fold into doubles reads elements of `dtype`. */
export const summedDTypeOf = (dtype: DType): DType => (isBigIntDType(dtype) ? 'float64' : numberDTypeOf(dtype));

/** The dtype of a total of operands, by their own or by the `dtype` option, and what their elements count as in it. */
export function readTotalDType(
  option: unknown,
  operands: readonly Layout[],
  takesComplex: boolean,
): { dtype: DType; termDType: DType } {
  const common = operands.length === 1 ? operands[0].dtype : arithmeticDType(operands);
  if (option === undefined) {
    return { dtype: isBigIntDType(common) ? common : inexactDTypeOf(common), termDType: common };
  }
  const dtype = readNumberDType(option, operands, takesComplex);
  // To ask for floats is to accept their rounding.
  const isRounded = !isIntegerDType(dtype) && holdsIntegers(common);
  return { dtype, termDType: isRounded ? 'float64' : termDTypeOf(common, dtype) };
}
