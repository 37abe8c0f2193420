import { readOperand, toResult } from '@ndkit/core-operands';
import { connect } from '@ndkit/mask-internal-predicates';
import type { Mask, Operand } from '@ndkit/types';

/**
 * Returns the mask of where `a` is false or zero.
 *
 * @example
 * ndarray2array(logicalNot([true, false])); // => [false, true]
 */
export function logicalNot<A extends Operand>(a: A): Mask<A> {
  return toResult(connect('xor', readOperand(a, 'a'), readOperand(true, 'b')));
}

export default logicalNot;
