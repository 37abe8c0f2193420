import { allocateTyped, createPlainArray, tabulate } from '@ndkit/core-allocate';
import { isCollection, isComplex } from '@ndkit/core-checks';
import { fits, misfitMessage, promote } from '@ndkit/core-dtypes';
import {
  contiguousLayout,
  countOf,
  descend,
  flatLayout,
  isNdarray,
  type Layout,
  layoutOf,
  refuseArray,
  unwrap,
  walkNested,
} from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';

const SCALAR_TYPES = ['bigint', 'boolean', 'string'];

const isNumber = (value: unknown): boolean => typeof value === 'number';

/** Whether an operand is a plain value, which has no dtype of its own. */
export const isScalar = (value: unknown): boolean => !isNdarray(value) && !isCollection(value);

export function layoutOfNumber(value: number): Layout {
  const data = new Float64Array(1);
  data[0] = value;
  return contiguousLayout('float64', data, []);
}

/** Plain values in the narrowest kind of dtype that holds them all. */
export function layoutOfElements(elements: readonly unknown[], shape: readonly number[]): Layout {
  const all = (test: (value: unknown) => boolean): boolean => elements.every(test);
  if (elements.every(isNumber)) {
    const numbers = allocateTyped(Float64Array, elements.length);
    // `set` is several times slower on a list that has held anything but numbers.
    for (let i = 0; i < elements.length; i++) numbers[i] = elements[i] as number;
    return contiguousLayout('float64', numbers, shape);
  }
  for (const [dtype, Bigints] of [
    ['int64', BigInt64Array],
    ['uint64', BigUint64Array],
  ] as const) {
    if (all((value) => fits(value, dtype))) {
      const bigints = tabulate(Bigints as BigInt64ArrayConstructor, elements.length, (i) =>
        BigInt(elements[i] as number),
      );
      return contiguousLayout(dtype, bigints, shape);
    }
  }
  // These stay in their plain array, so that a function that only makes a view needs no packed class.
  if (all((value) => isNumber(value) || isComplex(value))) {
    return contiguousLayout(
      'complex128',
      elements.map((re) => (isNumber(re) ? { re, im: 0 } : re)),
      shape,
    );
  }
  return contiguousLayout(all((value) => typeof value === 'boolean') ? 'bool' : 'generic', elements, shape);
}

/** The layout of an ndarray, a typed or accessor array, nested arrays or a scalar. */
export function readOperand(value: unknown, name: string): Layout {
  if (isNdarray(value)) return layoutOf(value);
  if (typeof value === 'number') return layoutOfNumber(value);
  if (!isCollection(value)) {
    if (!SCALAR_TYPES.includes(typeof value) && !isComplex(value)) refuseArray(name, 'an array or a scalar', value);
    return layoutOfElements([value], []);
  }
  const data = unwrap(value);
  if (!Array.isArray(data)) return flatLayout(data);
  const [shape] = descend(data, Infinity);
  const elements = createPlainArray(countOf(shape));
  let end = 0;
  walkNested(data, shape, (element) => (elements[end++] = element));
  return layoutOfElements(elements, shape);
}

/** Reads operands that go into one array, and its dtype. Arrays promote, and scalars must fit what they promote to. */
export function readAlike(values: readonly unknown[], nameOf: (i: number) => string): [Layout[], DType] {
  const operands = values.map((value, i) => readOperand(value, nameOf(i)));
  const arrays = operands.filter((_, i) => !isScalar(values[i]));
  const dtype = arrays.length > 0 ? promote(arrays.map((x) => x.dtype)) : promoteScalars(values, operands);
  values.forEach((value, i) => {
    if (!isScalar(value)) return;
    if (!fits(value, dtype)) {
      throw new TypeError(
        `${misfitMessage(value, dtype)} A scalar ${nameOf(i)} takes the array's dtype: convert that with copy(x, { dtype }).`,
      );
    }
    operands[i] = contiguousLayout('generic', [value], []);
  });
  return [operands, dtype];
}

function promoteScalars(values: readonly unknown[], operands: readonly Layout[]): DType {
  const { dtype } = layoutOfElements(values, [values.length]);
  return dtype === 'generic' ? promote(operands.map((x) => x.dtype)) : dtype;
}
