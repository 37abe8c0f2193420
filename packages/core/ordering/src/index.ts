/** Readies operands to be compared, and gives their elements an order. @packageDocumentation */
import { expect } from '@ndkit/core-checks';
import { castScalar, fits, fromHalfBits, isIntegerDType, kindOf, toHalfBits } from '@ndkit/core-dtypes';
import { contiguousLayout, countOf, type Layout, listElements } from '@ndkit/core-layout';
import { layoutOfElements, readOperand } from '@ndkit/core-operands';
import type { ComplexLike, DType } from '@ndkit/types';

/** An operand as it is to be compared. A generic one is judged by its elements. */
export function toComparable(x: Layout): Layout {
  return x.dtype === 'generic' ? layoutOfElements(listElements(x, 'row-major'), x.shape) : x;
}

export const readComparable = (value: unknown, name: string): Layout => toComparable(readOperand(value, name));

/** A scalar as it is compared with an array of `dtype`. As in NumPy 2, it first takes the precision of an array of floats. */
export function asComparedWith(value: unknown, x: Layout, dtype: DType): Layout {
  const kind = kindOf(x.dtype);
  if (kind === 'boolean' || kind === 'generic') return x;
  const isSingle = dtype === 'float32' || dtype === 'float16' || dtype === 'complex64';
  if (kind === 'complex') {
    const { re, im } = value as ComplexLike;
    return isSingle ? layoutOfElements([{ re: Math.fround(re), im: Math.fround(im) }], []) : x;
  }
  if (isSingle) {
    const rounded = dtype === 'float16' ? fromHalfBits(toHalfBits(Number(value))) : value;
    return contiguousLayout('float32', [Math.fround(castScalar(rounded, 'float32') as number)], []);
  }
  // The kernel casts the value to this dtype as it reads it.
  const takesDType = dtype === 'float64' || (isIntegerDType(dtype) && fits(value, dtype));
  return takesDType ? contiguousLayout(numberDTypeOf(dtype), [value], []) : x;
}

/** The dtype whose stored numbers are the values of `dtype`. */
export function numberDTypeOf(dtype: DType): DType {
  return dtype === 'float16'
    ? 'float32'
    : dtype === 'bool' || dtype === 'binary'
      ? 'uint8'
      : kindOf(dtype) === 'generic'
        ? 'generic'
        : dtype;
}

/** The characters that UTF-16 spells with two units, and the last that it spells with one. */
const PAST_ONE_UNIT = /[\uffff-\u{10ffff}]/gu;

/**
 * Text whose order under `<` is that of the code points of `text`, as in NumPy. JavaScript compares UTF-16 units, which
 * puts an emoji before U+FF21. Behind the greatest unit, such characters come last.
 */
const toCodePointOrder = (text: string): string =>
  text.replace(PAST_ONE_UNIT, (character) => (character === '\uffff' ? '\uffff\0' : `\uffff${character}`));

/** Returns a function that gives each value of some operands as `<` is to see it. It throws unless they are all real, or all strings. */
export function createOrderKeys(): (value: unknown, name: string) => unknown {
  let kind: string | undefined;
  return (value, name) => {
    const own = typeof value === 'bigint' ? 'number' : typeof value;
    const isValid = own === (kind ??= own) && (own === 'number' || own === 'string');
    expect(isValid, name, 'all real numbers or all strings', value);
    return typeof value === 'string' ? toCodePointOrder(value) : value;
  };
}

/** An operand as `<` is to see it, or a TypeError if its elements have no order. Operands that are compared share a `keyOf`. */
export function toOrdered(x: Layout, name: string, keyOf = createOrderKeys()): Layout {
  if (kindOf(x.dtype) === 'generic') {
    return contiguousLayout(
      'generic',
      listElements(x, 'row-major').map((value) => keyOf(value, name)),
      x.shape,
    );
  }
  if (kindOf(x.dtype) === 'complex') {
    throw new TypeError(
      `Complex numbers have no order, and ${name} is ${x.dtype}. For the real parts, use copy(${name}, { dtype: 'float64' }).`,
    );
  }
  // Any number stands for the elements of a real dtype.
  if (countOf(x.shape) > 0) keyOf(0, name);
  return x;
}
