import {
  expect,
  expectChoice,
  expectShape,
  expectSize,
  isCollection,
  isInteger,
  isListOf,
  ORDERS,
  show,
} from '@ndkit/core-checks';
import { dtypeOfBuffer, labelOf, toDType } from '@ndkit/core-dtypes';
import { checkFitsBuffer, copyAxes, layoutOf } from '@ndkit/core-layout';
import { ndarray as base } from '@ndkit/ndarray-base-ctor';
import { readArrayOptions } from '@ndkit/ndarray-internal-options';
import type {
  Collection,
  DType,
  NDArray,
  NDArrayConstructor,
  NDArrayOptions,
  Order,
  StructConstructor,
} from '@ndkit/types';

const RAW_BUFFERS: Partial<Record<DType, DType>> = { float16: 'uint16', complex64: 'float32', complex128: 'float64' };

function checkStrides(strides: unknown, rank: number): void {
  expect(isListOf(strides, isInteger) && strides.length > 0, 'strides', 'an array of integers', strides);
  if (rank === 0 ? strides.length > 1 || strides[0] !== 0 : strides.length !== rank) {
    throw new RangeError(
      `Expected ${rank === 0 ? 'the strides [0]' : `${rank} strides`} for ${rank} axes, but got ${show(strides)}.`,
    );
  }
}

function construct(
  dtype: DType,
  buffer: Collection,
  shape: number[],
  strides: number[],
  offset: number,
  order: Order,
  options?: NDArrayOptions,
): NDArray {
  if (typeof dtype === 'function') expectSize((dtype as StructConstructor).byteLength, "a struct dtype's byteLength");
  else toDType(dtype);
  expect(isCollection(buffer), 'buffer', 'a plain, typed or accessor array', buffer);
  // Such a buffer holds bits or separate parts, which would be misread as elements.
  const isRaw = typeof dtype === 'string' && RAW_BUFFERS[dtype] === dtypeOfBuffer(buffer);
  expect(!isRaw, 'buffer', `an array of ${labelOf(dtype)} elements (from wraps raw ones)`, buffer);
  expectShape(shape);
  checkStrides(strides, shape.length);
  expectSize(offset, 'offset');
  expectChoice(order, 'order', ORDERS);
  const x = Reflect.construct(
    base,
    [dtype, buffer, copyAxes(shape), copyAxes(strides), offset, order, readArrayOptions(options)],
    new.target ?? base,
  ) as NDArray;
  // stdlib marks "no element" with a rank-0 view of an empty buffer.
  if (shape.length > 0 || buffer.length > 0) checkFitsBuffer(layoutOf(x));
  return x;
}

// Views made anywhere in ndkit are then instances of this constructor.
construct.prototype = base.prototype;

/**
 * Makes an ndarray over `buffer`, which is not copied. The element at subscripts `i, j, ...` is
 * `buffer[offset + i * strides[0] + j * strides[1] + ...]`. It works with and without `new`.
 *
 * @example
 * const x = ndarray('float32', new Float32Array([1, 2, 3, 4, 5, 6]), [2, 3], [3, 1], 0, 'row-major');
 * x.get(1, 0); // => 4
 * x.set(1, 0, 40).iget(3); // => 40
 */
export const ndarray: NDArrayConstructor = Object.defineProperty(construct, 'name', {
  value: 'ndarray',
}) as unknown as NDArrayConstructor;

export default ndarray;
