import { readOptions } from '@ndkit/core-checks';
import { readOperand } from '@ndkit/core-operands';
import { readIndexDType, toIndices } from '@ndkit/core-results';
import { countAlong } from '@ndkit/mask-internal-predicates';
import type { IndicesDType, IndicesOptions, NoOptions, Operand, Reduced, ReduceOptions } from '@ndkit/types';

/**
 * Counts the elements of `x` that are not zero, over all of it or along some axes.
 *
 * @example
 * countNonzero([[0, 5], [7, 9]]); // => 3
 * ndarray2array(countNonzero([[0, 5], [7, 9]], { axis: 0 })); // => [1, 2]
 */
export function countNonzero<X extends Operand, const O extends ReduceOptions & IndicesOptions = NoOptions>(
  x: X,
  options?: O,
): Reduced<IndicesDType<O>, X, O> {
  const { axis, keepdims, dtype } = readOptions(options, 'axis', 'keepdims', 'dtype');
  const counts = countAlong(readOperand(x, 'x'), axis, keepdims);
  return toIndices(counts, readIndexDType(dtype)) as Reduced<IndicesDType<O>, X, O>;
}

export default countNonzero;
