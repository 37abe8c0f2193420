import { layoutOfNumber, readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import { applyLogical } from '@ndkit/mask-internal-predicates';
import type { Mask, Operand } from '@ndkit/types';

/**
 * Returns the mask of where `a` is false or zero.
 *
 * @example
 * ndarray2array(logicalNot([true, false])); // => [false, true]
 */
export function logicalNot<A extends Operand>(a: A): Mask<A> {
  return toResult(applyLogical('logicalXor', readOperand(a, 'a'), layoutOfNumber(1))) as Mask<A>;
}

export default logicalNot;
