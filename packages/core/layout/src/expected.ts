import { expectSize, readOption } from '@ndkit/core-checks';
import { labelOf, readDType } from '@ndkit/core-dtypes';
import { formatShape } from './geometry.js';
import type { Layout } from './layout.js';

/** Throws a TypeError unless an array has the `dtype` and `ndims` that some options name. `converter` gives it another dtype. */
export function checkExpected(x: Pick<Layout, 'dtype' | 'shape'>, options: unknown, converter: string): void {
  const dtype = readOption(options, 'dtype') === undefined ? x.dtype : readDType(options, x.dtype);
  const ndims = readOption(options, 'ndims') ?? x.shape.length;
  expectSize(ndims, 'ndims');
  if (dtype !== x.dtype) {
    throw new TypeError(
      `Expected an array of ${dtype}, but got one of ${labelOf(x.dtype)}. To convert it, use ${converter}.`,
    );
  }
  if (ndims !== x.shape.length) {
    throw new TypeError(`Expected an array with ${ndims} axes, but got one of shape ${formatShape(x.shape)}.`);
  }
}
