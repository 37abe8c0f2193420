import { readOperand, toResult } from '@ndkit/core-operands';
import { connect } from '@ndkit/mask-internal-predicates';
import type { Mask, Operand } from '@ndkit/types';

/**
 * Returns the mask of where `a` or `b` is true. They broadcast, and anything but zero is true.
 *
 * @example
 * ndarray2array(logicalOr([true, true, false], [true, false, false])); // => [true, true, false]
 */
export function logicalOr<A extends Operand, B extends Operand>(a: A, b: B): Mask<A, B> {
  return toResult(connect('or', readOperand(a, 'a'), readOperand(b, 'b')));
}

export default logicalOr;
