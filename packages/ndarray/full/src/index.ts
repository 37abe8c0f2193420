import { expectChoice, expectShape, ORDERS, readOptions } from '@ndkit/core-checks';
import { allocate } from '@ndkit/core-create';
import { toDType } from '@ndkit/core-dtypes';
import { writeIndexed } from '@ndkit/core-indexing';
import { copyAxes } from '@ndkit/core-layout';
import { readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import { ELLIPSIS } from '@ndkit/core-terms';
import type { AxisCount, DType, Operand, OperandDType, Order, Result } from '@ndkit/types';

/** Options of `full`. */
export interface FullOptions<D extends DType> {
  /** Default: the value's, which is `'float64'` for a number and `'int64'` for a bigint. */
  dtype?: D;
  /** Default: `'row-major'`. */
  order?: Order;
}

/**
 * Makes an ndarray filled with `value`, which is broadcast and must fit the dtype. A number as the shape makes a vector.
 *
 * @example
 * ndarray2array(full([2, 2], 7, { dtype: 'uint8' })); // => [[7, 7], [7, 7]]
 * full(3, true).dtype; // => 'bool'
 */
export function full<const S extends number | ArrayLike<number>, V extends Operand, D extends DType = OperandDType<V>>(
  shape: S,
  value: V,
  options?: FullOptions<D>,
): Result<NoInfer<D>, AxisCount<S>>;
export function full(shape: unknown, value: unknown, options?: unknown): unknown {
  const { dtype, order = 'row-major' } = readOptions(options, 'dtype', 'order');
  expectChoice(order, 'order', ORDERS);
  const sizes: unknown = typeof shape === 'number' ? [shape] : shape;
  expectShape(sizes);
  const result = allocate(toDType(dtype ?? readOperand(value, 'value').dtype), copyAxes(sizes), order, true);
  writeIndexed(result, value, [ELLIPSIS], 'clamp');
  return toResult(result);
}

export default full;
