import { isObject } from '@ndkit/core-checks';
import { MultiSlice } from '@ndkit/core-slices';
import { parseField, splitFields } from '@ndkit/core-terms';
import { seq2slice as baseSeq2slice, type SliceFailure } from '@ndkit/slice-base-seq2slice';
import type { SliceTerm } from '@ndkit/types';

function convertField(field: string, size: number, strict: boolean): SliceTerm | SliceFailure {
  if (!/^[+-]?\d+$/.test(field)) return baseSeq2slice(field, size, strict);
  const index = parseField(field) as number;
  return strict && (index < -size || index >= size) ? { code: 'ERR_SLICE_OUT_OF_BOUNDS' } : index;
}

/**
 * Converts a string of integers and slices, one for each axis unless it has an ellipsis, to the `MultiSlice` that it
 * means for `shape`. It fails as `seq2slice` does, and also with `ERR_SLICE_TOO_MANY_DIMENSIONS`,
 * `ERR_SLICE_INSUFFICIENT_DIMENSIONS` and `ERR_SLICE_INVALID_ELLIPSIS`.
 *
 * @example
 * String(seq2multislice('..., -1', [2, 3], false)); // => 'MultiSlice(Slice(0,2,1),-1)'
 */
export function seq2multislice(text: string, shape: ArrayLike<number>, strict: boolean): MultiSlice | SliceFailure {
  const fields = splitFields(text);
  const ellipsis = fields.indexOf('...');
  const spare = shape.length - fields.length + (ellipsis < 0 ? 0 : 1);
  if (fields.includes('')) return { code: 'ERR_SLICE_INVALID_SUBSEQUENCE' };
  if (ellipsis !== fields.lastIndexOf('...')) return { code: 'ERR_SLICE_INVALID_ELLIPSIS' };
  if (spare < 0) return { code: 'ERR_SLICE_TOO_MANY_DIMENSIONS' };
  if (ellipsis >= 0) fields.splice(ellipsis, 1, ...Array<string>(spare).fill(':'));
  const terms = fields.map((field, axis) => convertField(field, shape[axis], strict));
  const failure = terms.find((term) => isObject(term) && 'code' in term) as SliceFailure | undefined;
  if (failure) return failure;
  return terms.length < shape.length
    ? { code: 'ERR_SLICE_INSUFFICIENT_DIMENSIONS' }
    : new MultiSlice(...(terms as SliceTerm[]));
}

export default seq2multislice;
