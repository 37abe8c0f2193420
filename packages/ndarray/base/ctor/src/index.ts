import { construct } from '@ndkit/core-ndarray';
import type { NDArrayConstructor } from '@ndkit/types';

export { wrap } from '@ndkit/core-ndarray';

/**
 * Makes an ndarray over `buffer` without checking the arguments' types. A view that is larger than its buffer is
 * refused when it is used.
 *
 * @example
 * ndarray('generic', [1, 2, 3, 4], [2, 2], [2, 1], 0, 'row-major').get(1, 0); // => 3
 */
export const ndarray: NDArrayConstructor = construct as unknown as NDArrayConstructor;

export default ndarray;
