import { expect, expectChoice, expectShape, isObject, isPlainObject, ORDERS } from '@ndkit/core-checks';
import { allocate } from '@ndkit/core-create';
import { castScalar, checkFits, isBigIntDType, kindOf, toDType } from '@ndkit/core-dtypes';
import { copyAxes, countOf, viewOf, writeElement } from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import type { DType, NDArray } from '@ndkit/types';

const isSpecial = (text: unknown): boolean =>
  text === 'NaN' || text === 'Infinity' || text === '-Infinity' || text === '-0';

const isDigits = (text: unknown): text is string => typeof text === 'string' && /^-?\d+$/.test(text);

/** Undoes the text forms that `toJSON` gives to what JSON cannot hold. */
function reviveElement(value: unknown, dtype: DType): unknown {
  if (dtype !== 'generic') {
    return isBigIntDType(dtype) && isDigits(value) ? BigInt(value) : isSpecial(value) ? Number(value) : value;
  }
  if (!isPlainObject(value) || Object.keys(value).length !== 1) return value;
  return isSpecial(value.$number) ? Number(value.$number) : isDigits(value.$bigint) ? BigInt(value.$bigint) : value;
}

/** Makes an ndarray from the output of `toJSON`, ours or stdlib's. Its data is contiguous, whatever its strides say. */
export function revive({ dtype: name, shape, order, data, flags }: Record<string, unknown>): NDArray {
  const dtype = toDType(name);
  expectShape(shape);
  expectChoice(order, 'order', ORDERS);
  const lanes = kindOf(dtype) === 'complex' ? 2 : 1;
  expect(
    Array.isArray(data) && data.length === lanes * countOf(shape),
    'the stored data',
    `an array of ${lanes * countOf(shape)} values`,
    data,
  );

  const x = allocate(dtype, copyAxes(shape), order);
  for (let i = 0; i < x.data.length; i++) {
    const first = reviveElement(data[lanes * i], dtype);
    const value = lanes === 1 ? first : { re: first, im: reviveElement(data[2 * i + 1], dtype) };
    checkFits(value, dtype);
    writeElement(x.data, i, castScalar(value, dtype));
  }
  return wrap(viewOf(x, x.shape, x.strides, 0, isObject(flags) && flags.READONLY === true));
}
