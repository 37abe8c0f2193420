import { flatten } from '@ndkit/core-allocate';
import { expect, expectShape, isObject, show } from '@ndkit/core-checks';
import { checkFitsBuffer, contiguousStrides, countOf, isNdarray, layoutOf } from '@ndkit/core-layout';
import { array } from '@ndkit/ndarray-array';
import { wrap } from '@ndkit/ndarray-base-ctor';
import { ndarray } from '@ndkit/ndarray-ctor';
import type { DTypeOf, NDArray, NDArrayLike, Order, TypedArray } from '@ndkit/types';
import { readBuffer } from './buffers.js';
import { describe } from './describe.js';
import { revive } from './revive.js';

function fromNested(nested: unknown[]): NDArray {
  const layout = flatten(nested);
  const [first] = layout.data as unknown[];
  const dtype = typeof first === 'boolean' ? 'bool' : typeof first === 'bigint' ? 'int64' : 'float64';
  return array(wrap(layout), { dtype });
}

/**
 * Wraps another library's array as an ndarray, without copying wherever the source allows. It reads:
 *
 * - typed arrays, Node Buffers (as `uint8`), nested arrays of numbers, bigints or booleans, and ndkit's and stdlib's ndarrays;
 * - scijs `ndarray`, onnxruntime and transformers.js tensors, zarrita chunks, TensorFlow.js tensors, numpy-ts and npyjs;
 * - `ImageData` and decoded images, as `[height, width, channels]`;
 * - any `{ data, shape }`, with `dtype`, `strides`, `offset` and `order` if they differ from the plain case;
 * - the output of `toJSON`, and an ndarray that went through `postMessage` or `structuredClone`.
 *
 * Anything that it cannot read rightly is a TypeError that names the cause.
 *
 * @example
 * const image = { data: new Uint8ClampedArray(24), width: 3, height: 2 };
 * from(image).shape; // => [2, 3, 4]
 * from(JSON.parse(JSON.stringify(array([NaN])))).get(0); // => NaN
 */
export function from<X extends NDArrayLike>(value: X): NDArray<X['dtype'], X['ndims']>;
export function from<B extends TypedArray>(value: B): NDArray<DTypeOf<B> extends 'binary' ? 'uint8' : DTypeOf<B>, 1>;
export function from(value: object): NDArray;
export function from(value: unknown): NDArray {
  expect(isObject(value), 'the value', "an array, or another library's tensor", value);
  if (isNdarray(value)) {
    checkFitsBuffer(layoutOf(value));
    return wrap(layoutOf(value));
  }
  if (Array.isArray(value)) return fromNested(value);
  if (value.type === 'ndarray') return revive(value);

  const { data, dtype, shape, strides, offset = 0, order = 'row-major', readonly = false } = describe(value);
  const [buffer, actual] = readBuffer(data, dtype, value.stride !== undefined && dtype === 'generic');
  expectShape(shape);
  if (strides === undefined && countOf(shape) + (offset as number) !== buffer.length) {
    throw new TypeError(`Cannot read ${buffer.length} elements of ${actual} as shape ${show(Array.from(shape))}.`);
  }
  const steps = shape.length === 0 ? [0] : (strides ?? contiguousStrides(shape, order as Order));
  return ndarray(actual, buffer, shape, steps as number[], offset as number, order as Order, {
    readonly: readonly as boolean,
  });
}

export default from;
