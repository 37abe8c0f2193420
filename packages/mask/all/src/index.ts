import { testAlong } from '@ndkit/mask-internal-predicates';
import type { NoOptions, Operand, Reduced, ReduceOptions } from '@ndkit/types';

/**
 * Tells whether every element of `x` is true or not zero, over all of it or along some axes.
 *
 * @example
 * all([[0, 5], [7, 9]]); // => false
 * ndarray2array(all([[0, 5], [7, 9]], { axis: 0 })); // => [false, true]
 */
export function all<X extends Operand, const O extends ReduceOptions = NoOptions>(
  x: X,
  options?: O,
): Reduced<'bool', X, O> {
  return testAlong('all', x, options) as Reduced<'bool', X, O>;
}

export default all;
