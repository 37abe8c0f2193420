import { expectShape } from '@ndkit/core-checks';
import { allocate } from '@ndkit/core-create';
import { readDType } from '@ndkit/core-dtypes';
import { copyAxes } from '@ndkit/core-layout';
import { readArrayOptions, readOrder, wrapWithOptions } from '@ndkit/ndarray-internal-options';
import type { DType, NDArray, NDArrayOptions, Order } from '@ndkit/types';

/** Options of `zeros` and `copy`. */
export interface ZerosOptions<D extends DType> extends NDArrayOptions {
  /** Default: `'float64'`. */
  dtype?: D;
  /** Default: `'row-major'`. */
  order?: Order;
}

/**
 * Makes an ndarray of zeros, of any dtype. A number as the shape makes a vector.
 *
 * @example
 * zeros([2, 3], { dtype: 'int64' }).get(0, 0); // => 0n
 */
export function zeros<const S extends number | ArrayLike<number>, D extends DType = 'float64'>(
  shape: S,
  options?: ZerosOptions<D>,
): NDArray<NoInfer<D>, S extends ArrayLike<number> ? S['length'] : 1> {
  const sizes: unknown = typeof shape === 'number' ? [shape] : shape;
  expectShape(sizes);
  const settings = readArrayOptions(options);
  return wrapWithOptions(allocate(readDType(options, 'float64'), copyAxes(sizes), readOrder(options)), settings);
}

export default zeros;
