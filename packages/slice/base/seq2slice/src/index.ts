import { clampStart, clampStop, isOutsideAxis } from '@ndkit/core-selection';
import { Slice } from '@ndkit/core-slices';
import { checkIndexLength, type FieldError, parseSlice } from '@ndkit/core-terms';
import type { SliceLike } from '@ndkit/types';

/** Why a string could not be converted. */
export interface SliceFailure {
  code: string;
}

/**
 * Converts `start:stop:step` to the `Slice` that it means on an axis of size `length`. A string that is malformed or,
 * if `strict`, out of bounds gives `{ code }` instead: `ERR_SLICE_INVALID_SUBSEQUENCE`, `ERR_SLICE_INVALID_INCREMENT`
 * or `ERR_SLICE_OUT_OF_BOUNDS`.
 *
 * @example
 * String(seq2slice('end/2:', 10, false)); // => 'Slice(5,10,1)'
 * seq2slice(':20', 10, true); // => { code: 'ERR_SLICE_OUT_OF_BOUNDS' }
 */
export function seq2slice(text: string, length: number, strict: boolean): Slice | SliceFailure {
  checkIndexLength(text);
  let term;
  try {
    term = parseSlice(text);
  } catch (error) {
    return { code: (error as FieldError).code };
  }
  const slice = (typeof term === 'function' ? term(length) : term) as SliceLike;
  const mayStartAtEnd = text.trimStart().startsWith('end');
  if (strict && isOutsideAxis({ start: slice.start, stop: slice.stop, step: slice.step, mayStartAtEnd }, length)) {
    return { code: 'ERR_SLICE_OUT_OF_BOUNDS' };
  }
  const step = slice.step ?? 1;
  const start = clampStart(slice.start, length, step);
  const stop = (slice.stop ?? -1) >= length ? length : clampStop(slice.stop, length, step);
  return start < 0 ? new Slice(0, 0, step) : new Slice(start, stop < 0 ? null : stop, step);
}

export default seq2slice;
