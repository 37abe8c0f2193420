import { readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import { applyLogical } from '@ndkit/mask-internal-predicates';
import type { Mask, Operand } from '@ndkit/types';

/**
 * Returns the mask of where both `a` and `b` are true. They broadcast, and anything but zero is true.
 *
 * @example
 * ndarray2array(logicalAnd([true, true, false], [true, false, false])); // => [true, false, false]
 */
export function logicalAnd<A extends Operand, B extends Operand>(a: A, b: B): Mask<A, B> {
  return toResult(applyLogical('logicalAnd', readOperand(a, 'a'), readOperand(b, 'b'))) as Mask<A, B>;
}

export default logicalAnd;
