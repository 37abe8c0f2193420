import { isComplex } from '@ndkit/core-checks';
import { allocate } from '@ndkit/core-create';
import { castScalar, checkFits, readDType } from '@ndkit/core-dtypes';
import { writeElement } from '@ndkit/core-layout';
import { readArrayOptions, readOrder, wrapWithOptions } from '@ndkit/ndarray-internal-options';
import type { ComplexLike, DType, NDArray, Order } from '@ndkit/types';

/** Options of `scalar2ndarray`. */
export interface ScalarOptions<D extends DType> {
  dtype?: D;
  order?: Order;
  readonly?: boolean;
}

/** The dtype that `scalar2ndarray` chooses for a value. */
export type DefaultDType<T> = T extends number
  ? 'float64'
  : T extends boolean
    ? 'bool'
    : T extends ComplexLike
      ? T extends { toJSON(): { type: 'Complex64' } }
        ? 'complex64'
        : 'complex128'
      : 'generic';

function defaultDType(value: unknown): DType {
  if (isComplex(value)) {
    return (value as { BYTES_PER_ELEMENT?: number }).BYTES_PER_ELEMENT === 4 ? 'complex64' : 'complex128';
  }
  return typeof value === 'number' ? 'float64' : typeof value === 'boolean' ? 'bool' : 'generic';
}

/**
 * Makes a rank-0 ndarray of a value. Numbers are `float64`, booleans `bool`, and other values but complex numbers
 * `generic`. As in stdlib, a number is converted to a chosen `dtype` as a typed array would convert it.
 *
 * @example
 * scalar2ndarray(5, { dtype: 'int64' }).get(); // => 5n
 */
export function scalar2ndarray<T, D extends DType = DefaultDType<T>>(
  value: T,
  options?: ScalarOptions<D>,
): NDArray<NoInfer<D>, 0> {
  const dtype = readDType(options, defaultDType(value));
  const settings = readArrayOptions(options);
  if (typeof value !== 'number' && typeof value !== 'boolean') checkFits(value, dtype);
  const layout = allocate(dtype, [], readOrder(options));
  writeElement(layout.data, 0, castScalar(value, dtype));
  return wrapWithOptions(layout, settings);
}

export default scalar2ndarray;
