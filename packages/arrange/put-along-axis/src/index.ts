import { readTermsAlong } from '@ndkit/arrange-internal-parts';
import { readAxis } from '@ndkit/core-axes';
import { expect, isCollection, readOptions } from '@ndkit/core-checks';
import { indexArray, type IndexArray } from '@ndkit/core-gather';
import { writeIndexed } from '@ndkit/core-indexing';
import { checkWritable, flatLayout, isNdarray, Layout } from '@ndkit/core-layout';
import { readOperand } from '@ndkit/core-operands';
import type { ArrayArgument, Operand } from '@ndkit/types';

/** Options of `putAlongAxis`. */
export interface PutAlongAxisOptions {
  /** `null` counts through all of `x`, in row-major order. Default: -1. */
  axis?: number | null;
}

/**
 * Writes `values` to the elements that `takeAlongAxis` would read, by the rules of `set`. Returns `x`.
 *
 * @example
 * const x = array([[3, 1], [2, 4]]);
 * ndarray2array(putAlongAxis(x, argmax(x, { axis: -1, keepdims: true }), 0)); // => [[0, 1], [2, 0]]
 */
export function putAlongAxis<X extends ArrayArgument>(
  x: X,
  indices: Operand,
  values: Operand,
  options?: PutAlongAxisOptions,
): X {
  const { axis = -1 } = readOptions(options, 'axis');
  // Nested arrays would be read into a copy, and the write lost.
  expect(isNdarray(x) || (isCollection(x) && !Array.isArray(x)), 'x', 'an ndarray or a typed array', x);
  const target = checkWritable(readOperand(x, 'x'));
  const rank = target.shape.length;
  if (axis !== null) writeIndexed(target, values, readTermsAlong(target, indices, readAxis(axis, rank)), 'clamp');
  else {
    const rowMajor = new Layout(
      target.dtype,
      target.data,
      target.shape,
      target.strides,
      target.offset,
      'row-major',
      false,
    );
    const flat = readTermsAlong(flatLayout([]), indices, 0)[0] as IndexArray;
    writeIndexed(rowMajor, values, [indexArray(flat.layout, 'linear', rank)], 'clamp');
  }
  return x;
}

export default putAlongAxis;
