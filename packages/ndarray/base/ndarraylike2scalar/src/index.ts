import { readElement } from '@ndkit/core-layout';
import type { DType, ElementOf, NDArrayLike } from '@ndkit/types';

/**
 * Returns the first element of an ndarray, which for rank 0 is its only one.
 *
 * @example
 * ndarraylike2scalar(scalar2ndarray(5)); // => 5
 */
export function ndarraylike2scalar<D extends DType>(x: NDArrayLike<D>): ElementOf<D> {
  return readElement(x.data, x.offset) as ElementOf<D>;
}

export default ndarraylike2scalar;
