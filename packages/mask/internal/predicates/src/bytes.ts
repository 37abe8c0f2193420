import { bareLayout, bufferViewOf, viewAsDType } from '@ndkit/core-buffers';
import { countOf, type Layout } from '@ndkit/core-layout';
import { LEAST_VIEWED } from './thresholds.js';

/** An operand that is to be seen as a mask. Every kernel takes any byte but 0 as true, so bytes need no cast. */
export function bytesAsMask(x: Layout): Layout {
  if (x.dtype === 'bool' || countOf(x.shape) < LEAST_VIEWED) return x;
  const { bytes, numbers } = bufferViewOf(x);
  return bytes === 1 ? bareLayout(viewAsDType('bool', numbers), x.shape, x.strides, x.offset) : x;
}
