import { testAlong } from '@ndkit/mask-internal-predicates';
import type { NoOptions, Operand, Reduced, ReduceOptions } from '@ndkit/types';

/**
 * Tells whether any element of `x` is true or not zero, over all of it or along some axes.
 *
 * @example
 * any([[0, 5], [7, 9]]); // => true
 * ndarray2array(any([[0, 5], [7, 9]], { axis: 0 })); // => [true, true]
 */
export function any<X extends Operand, const O extends ReduceOptions = NoOptions>(
  x: X,
  options?: O,
): Reduced<'bool', X, O> {
  return testAlong('any', x, options) as Reduced<'bool', X, O>;
}

export default any;
