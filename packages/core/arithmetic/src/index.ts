/** Reads the operands of arithmetic and of sums, and settles the dtype that they give. @packageDocumentation */
import { bufferViewOf } from '@ndkit/core-buffers';
import { expect, isComplex } from '@ndkit/core-checks';
import { isComplexDType, isIntegerDType, kindOf, promote, toDType } from '@ndkit/core-dtypes';
import { asType, partOf } from '@ndkit/core-kernel';
import type { Layout } from '@ndkit/core-layout';
import { isScalar, layoutOfElements } from '@ndkit/core-operands';
import { readComparable } from '@ndkit/core-ordering';
import type { DType } from '@ndkit/types';

/** Reads an operand of numbers or booleans, for the function called `routine`. */
export function readNumbers(value: unknown, name: string, routine: string, takesComplex = false): Layout {
  const x = readComparable(value, name);
  if (kindOf(x.dtype) === 'generic') {
    throw new TypeError(
      `Expected ${name} to hold numbers of one dtype for ${routine}. Convert it with copy(${name}, { dtype }).`,
    );
  }
  if (isComplexDType(x.dtype) && !takesComplex) {
    throw new TypeError(
      `${routine} takes no complex numbers, and ${name} is ${x.dtype}. For the real parts, use copy(${name}, { dtype: 'float64' }).`,
    );
  }
  return x;
}

/** Reads a `dtype` option, which may not drop the imaginary parts of an operand. */
export function readNumberDType(option: unknown, operands: readonly Layout[], takesComplex: boolean): DType {
  const dtype = toDType(option);
  if (operands.some((x) => isComplexDType(x.dtype))) {
    expect(isComplexDType(dtype), 'dtype', 'complex, as an operand is', dtype);
  }
  const isValid = dtype !== 'bool' && dtype !== 'generic' && (takesComplex || !isComplexDType(dtype));
  expect(isValid, 'dtype', `one for ${takesComplex ? '' : 'real '}numbers`, dtype);
  return dtype;
}

/** The dtype of arithmetic on some operands. `values` are what they were read from, unless all are arrays. Masks alone give `bool`. */
export function arithmeticDType(operands: readonly Layout[], values: readonly unknown[] = []): DType {
  const first = operands[0].dtype;
  if (operands.every(({ dtype, shape }) => dtype === first && shape.length > 0)) return first;
  const arrays: DType[] = [];
  const scalars: unknown[] = [];
  operands.forEach(({ dtype }, i) => {
    if (dtype === 'bool') return;
    if (i < values.length && isScalar(values[i])) scalars.push(values[i]);
    else arrays.push(dtype);
  });
  if (arrays.length === 0) {
    const dtype = scalars.length === 0 ? 'bool' : layoutOfElements(scalars, [scalars.length]).dtype;
    return dtype !== 'generic' ? dtype : scalars.some(isComplex) ? 'complex128' : 'float64';
  }
  const dtype = promote(arrays);
  if (scalars.some(isComplex)) return isIntegerDType(dtype) ? 'complex128' : promote([dtype, 'complex64']);
  const hasFraction = scalars.some((value) => typeof value === 'number' && !Number.isInteger(value));
  return hasFraction && isIntegerDType(dtype) ? 'float64' : dtype;
}

/** The real and imaginary parts of any array of numbers. */
export function partsOf(x: Layout): Layout[] {
  const stored = isComplexDType(x.dtype) ? asType(x, x.dtype) : x;
  return ([0, 1] as const).map((part) => partOf(stored, bufferViewOf(stored), part));
}
