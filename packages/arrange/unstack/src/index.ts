import { checkHeap, createPlainArray, PLAIN_ELEMENT_BYTES } from '@ndkit/core-allocate';
import { readAxis } from '@ndkit/core-axes';
import { readOptions } from '@ndkit/core-checks';
import { boxedBytesOf } from '@ndkit/core-dtypes';
import { planeOf } from '@ndkit/core-layout';
import { readOperand } from '@ndkit/core-operands';
import { toResult } from '@ndkit/core-results';
import type { OneLess, Operand, OperandDType, OperandRank, Remainder } from '@ndkit/types';

/** Options of `unstack`. */
export interface UnstackOptions {
  /** Default: 0. */
  axis?: number;
}

/** What a view takes on the heap, besides 16 bytes for each axis. */
const VIEW_BYTES = 240;

/**
 * Returns the views of `x` at each index of an axis. Those of a vector are its plain values.
 *
 * @example
 * unstack([[1, 2], [3, 4]], { axis: 1 }).map(ndarray2array); // => [[1, 3], [2, 4]]
 */
export function unstack<X extends Operand>(
  x: X,
  options?: UnstackOptions,
): Remainder<OperandDType<X>, OneLess<OperandRank<X>>>[];
export function unstack(x: unknown, options?: UnstackOptions): unknown {
  const { axis = 0 } = readOptions(options, 'axis');
  const source = readOperand(x, 'x');
  const along = readAxis(axis, source.shape.length);
  const length = source.shape[along];
  if (source.shape.length > 1) {
    const wayOut = 'Go through them with nditerSelectDimension.';
    checkHeap(length * (VIEW_BYTES + 16 * source.shape.length), `the ${length} views along axis ${along} of x`, wayOut);
  }
  const parts = createPlainArray(length, PLAIN_ELEMENT_BYTES + boxedBytesOf(source.dtype));
  for (let index = 0; index < length; index++) parts[index] = toResult(planeOf(source, along, index));
  return parts;
}

export default unstack;
