import { bufferViewOf } from '@ndkit/core-buffers';
import { allocateFor } from '@ndkit/core-create';
import { acceleratorFor } from '@ndkit/core-engine';
import { LOOPS_32, pickLoopsFor } from '@ndkit/core-kernel';
import type { Layout } from '@ndkit/core-layout';
import type { IndexArray } from './index-array.js';
import { MOST_LISTED, sharedLists } from './places.js';

/**
 * Gathers from a typed vector by a short vector of indices, which needs no axes resolved and no lists broadcast.
 * It declines anything else, and an index that is out of bounds.
 */
export function gatherFromVector(x: Layout, { kind, layout }: IndexArray): Layout | undefined {
  if (kind !== 'integers' || x.shape.length !== 1 || layout.shape.length !== 1) return undefined;
  const size = x.shape[0];
  const count = layout.shape[0];
  if (count === 0 || count > MOST_LISTED || size >= 2 ** 31 || acceleratorFor(count)) return undefined;
  const from = bufferViewOf(x);
  const { dtype, words, wordsPerElement } = bufferViewOf(layout);
  const isTyped = from.dtype === x.dtype && from.bytes > 0 && (dtype === 'int32' || dtype === 'int64');
  if (!isTyped || from.needs64BitOffsets || words.length >= 2 ** 31) return undefined;

  const [picks] = sharedLists();
  const [indices, gap, stride] = [words as Int32Array, layout.strides[0], x.strides[0]];
  const listed = LOOPS_32.listIndices(
    indices,
    wordsPerElement,
    layout.offset,
    gap,
    count,
    size,
    stride,
    picks,
    0,
    1,
    0,
  );
  if (listed < count) return undefined;
  const result = allocateFor(x, layout.shape);
  const to = bufferViewOf(result);
  pickLoopsFor(to).gather(to.words, from.words, 0, 1, x.offset, picks, 0, count);
  return result;
}
