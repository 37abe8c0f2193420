import { copyLayout } from '@ndkit/core-allocate';
import { readDType } from '@ndkit/core-dtypes';
import { expectNdarray, layoutOf } from '@ndkit/core-layout';
import { readArrayOptions, readOrder, wrapWithOptions } from '@ndkit/ndarray-internal-options';
import type { DType, NDArray, NDArrayLike, NDArrayOptions, Order } from '@ndkit/types';

/** Options of `copy`. The dtype and order default to those of the source. */
export interface CopyOptions<D extends DType> extends NDArrayOptions {
  dtype?: D;
  order?: Order;
}

/**
 * Returns a contiguous, writable copy of `x`. This is the one function that allows a lossy cast. It follows the rules
 * of typed arrays: integers truncate and wrap, and `uint8c` rounds and clamps. Complex numbers lose their imaginary
 * part, and anything but zero is `true`.
 *
 * @example
 * ndarray2array(copy(array([1.9, 300]), { dtype: 'uint8' })); // => [1, 44]
 * ndarray2array(copy(array([1.9, 300]), { dtype: 'uint8c' })); // => [2, 255]
 */
export function copy<From extends DType, R extends number, To extends DType = From>(
  x: NDArrayLike<From, R>,
  options?: CopyOptions<To>,
): NDArray<NoInfer<To>, R> {
  expectNdarray(x, 'x');
  const source = layoutOf(x);
  const settings = readArrayOptions(options);
  return wrapWithOptions(
    copyLayout(source, readDType(options, source.dtype), readOrder(options, source.order)),
    settings,
  );
}

export default copy;
