import { expect, expectShape, isObject, readOptions, show } from '@ndkit/core-checks';
import {
  checkExpected,
  checkFitsBuffer,
  contiguousStrides,
  copyAxes,
  countOf,
  firstInside,
  isNdarray,
  layoutOf,
} from '@ndkit/core-layout';
import { wrap } from '@ndkit/core-ndarray';
import { array } from '@ndkit/ndarray-array';
import { ndarray } from '@ndkit/ndarray-ctor';
import type { DType, DTypeOf, NDArray, NDArrayLike, Order, TypedArrayLike } from '@ndkit/types';
import { readBuffer } from './buffers.js';
import { describe } from './describe.js';
import { revive } from './revive.js';

/** What `from` is to check, which also gives the result its type. */
export interface FromOptions<D extends DType = DType, R extends number = number> {
  dtype?: D;
  ndims?: R;
}

function fromNested(nested: unknown[]): NDArray {
  const first = firstInside(nested);
  if (isNdarray(first)) return array(nested);
  return array(nested, {
    dtype: typeof first === 'boolean' ? 'bool' : typeof first === 'bigint' ? 'int64' : 'float64',
  });
}

function read(value: unknown): NDArray {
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
  const steps = shape.length === 0 ? [0] : (strides ?? contiguousStrides(copyAxes(shape), order as Order));
  return ndarray(actual, buffer, shape, steps as number[], offset as number, order as Order, {
    readonly: readonly as boolean,
  });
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
 * Anything that it cannot read rightly is a TypeError that names the cause. So is a `dtype` or `ndims` other than the one
 * that the options ask for. Nothing is converted: they check a model's output, and give it an exact type.
 *
 * @example
 * const image = { data: new Uint8ClampedArray(24), width: 3, height: 2 };
 * from(image).shape; // => [2, 3, 4]
 * from(image, { dtype: 'float32', ndims: 3 }); // throws TypeError
 * from(JSON.parse(JSON.stringify(array([NaN])))).get(0); // => NaN
 */
export function from<D extends DType = DType, R extends number = number>(
  value: object,
  options: FromOptions<D, R>,
): NDArray<NoInfer<D>, NoInfer<R>>;
export function from<X extends NDArrayLike>(value: X): NDArray<X['dtype'], X['ndims']>;
export function from<B extends TypedArrayLike>(
  value: B,
): NDArray<DTypeOf<B> extends 'binary' ? 'uint8' : DTypeOf<B>, 1>;
export function from(value: object): NDArray;
export function from(value: unknown, options?: unknown): NDArray {
  const x = read(value);
  // `tensors.map(from)` passes each one's position.
  if (!isObject(options)) return x;
  checkExpected(x, readOptions(options, 'dtype', 'ndims'), 'copy(from(value), { dtype })');
  return x;
}

export default from;
