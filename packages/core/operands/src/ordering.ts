import { expect } from '@ndkit/core-checks';
import { fits, kindOf } from '@ndkit/core-dtypes';
import { stage, storedAs } from '@ndkit/core-kernel';
import { countOf, type Layout, listElements } from '@ndkit/core-layout';
import type { ComplexLike, DType } from '@ndkit/types';
import { isScalar, layoutOfElements, readOperand } from './operands.js';

/** Reads an operand to be compared. A generic one is judged by its elements. */
export function readComparable(value: unknown, name: string): Layout {
  const x = readOperand(value, name);
  return x.dtype === 'generic' ? layoutOfElements(listElements(x, 'row-major'), x.shape) : x;
}

/** Reads two operands to be compared. As in NumPy 2, a scalar first takes the precision of an array of floats. */
export function readComparables(values: readonly [unknown, unknown], names: readonly [string, string]): Layout[] {
  return values
    .map((value, i) => readComparable(value, names[i]))
    .map((x, i, both) => {
      const { dtype } = both[1 - i];
      const kind = kindOf(x.dtype);
      if (!isScalar(values[i]) || isScalar(values[1 - i]) || kind === 'b' || kind === 'g') return x;
      const isSingle = ['float16', 'float32', 'complex64'].includes(dtype);
      if (kind === 'c') {
        const { re, im } = values[i] as ComplexLike;
        return isSingle ? layoutOfElements([{ re: Math.fround(re), im: Math.fround(im) }], []) : x;
      }
      if (kindOf(dtype) === 'c') return isSingle ? stage(x, 'float32') : x;
      return kindOf(dtype) === 'f' || (kindOf(dtype) !== 'g' && fits(values[i], dtype))
        ? storedAs(stage(x, dtype), numberDTypeOf(dtype))
        : x;
    });
}

/** The dtype whose stored numbers are the values of `dtype`. */
export function numberDTypeOf(dtype: DType): DType {
  return dtype === 'float16'
    ? 'float32'
    : dtype === 'bool' || dtype === 'binary'
      ? 'uint8'
      : kindOf(dtype) === 'g'
        ? 'generic'
        : dtype;
}

/** Throws unless the elements of these operands have one order: they are all real, or all strings. */
export function expectOrdered(operands: Readonly<Record<string, Layout>>): void {
  let kind: string | undefined;
  for (const [name, x] of Object.entries(operands)) {
    const isGeneric = kindOf(x.dtype) === 'g';
    for (const value of isGeneric ? listElements(x, 'row-major') : countOf(x.shape) > 0 ? [0] : []) {
      const own = typeof value === 'bigint' ? 'number' : typeof value;
      expect(
        own === (kind ??= own) && (own === 'number' || own === 'string'),
        name,
        'all real numbers or all strings',
        value,
      );
    }
    if (kindOf(x.dtype) === 'c') {
      throw new TypeError(
        `Complex numbers have no order, and ${name} is ${x.dtype}. For the real parts, use copy(${name}, { dtype: 'float64' }).`,
      );
    }
  }
}
