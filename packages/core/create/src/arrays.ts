import { allocateMemory, checkPlainLength, createPlainArray, own, PLAIN_ELEMENT_BYTES } from '@ndkit/core-allocate';
import { bufferViewOf } from '@ndkit/core-buffers';
import { checkRank } from '@ndkit/core-checks';
import { boxedBytesOf, sizeOf } from '@ndkit/core-dtypes';
import { copyApart, transfer } from '@ndkit/core-kernel';
import { contiguousLayout, countOf, type Layout, reshapedStrides, viewOf } from '@ndkit/core-layout';
import { BooleanArray, Complex128Array, Complex64Array, Float16Array } from '@ndkit/core-packed-arrays';
import type { Collection, DType, Order } from '@ndkit/types';

type BufferConstructor = new (buffer: ArrayBufferLike, byteOffset?: number, length?: number) => Collection;

interface NodeGlobals {
  Buffer?: { from(buffer: ArrayBufferLike, byteOffset: number, length: number): Uint8Array };
}

type RealDType = Exclude<DType, 'generic' | 'complex64' | 'complex128'>;

const REAL_CONSTRUCTORS: Record<RealDType, BufferConstructor> = {
  binary: Uint8Array,
  bool: BooleanArray,
  float16: Float16Array,
  float32: Float32Array,
  float64: Float64Array,
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  int64: BigInt64Array,
  uint8: Uint8Array,
  uint8c: Uint8ClampedArray,
  uint16: Uint16Array,
  uint32: Uint32Array,
  uint64: BigUint64Array,
};

function viewAsReal(dtype: DType, memory: ArrayBufferLike, byteOffset: number, length: number): Collection {
  const Buffer = dtype === 'binary' && (globalThis as NodeGlobals).Buffer;
  return Buffer
    ? Buffer.from(memory, byteOffset, length)
    : new REAL_CONSTRUCTORS[dtype as RealDType](memory, byteOffset, length);
}

/** Views memory as the buffer of any dtype but generic. `binary` is a Node Buffer where there is one. */
export function viewMemory(dtype: DType, memory: ArrayBufferLike, byteOffset: number, length: number): Collection {
  const Complexes = dtype === 'complex64' ? Complex64Array : dtype === 'complex128' && Complex128Array;
  return Complexes ? new Complexes(memory, byteOffset, length) : viewAsReal(dtype, memory, byteOffset, length);
}

/** A new contiguous array of zeros. A caller that `overwritesAll` of it may get stale bytes instead. */
export function allocate(dtype: DType, shape: readonly number[], order: Order, overwritesAll = false): Layout {
  if (typeof dtype !== 'string') throw new TypeError('An array of structs cannot be copied.');
  checkRank(shape.length);
  const count = countOf(shape);
  const bytes = sizeOf(dtype);
  if (bytes === 0) return contiguousLayout(dtype, own(createPlainArray(count)), shape, order);
  const memory = allocateMemory(count, bytes, overwritesAll);
  return contiguousLayout(dtype, viewMemory(dtype, memory, 0, count), shape, order);
}

/** A contiguous copy of a view, cast by the rules of typed arrays. */
export function copyLayout(x: Layout, dtype: DType, order: Order): Layout {
  if (dtype === 'generic') checkPlainLength(countOf(x.shape), PLAIN_ELEMENT_BYTES + boxedBytesOf(x.dtype));
  const copy = allocate(dtype, x.shape, order, true);
  if (countOf(x.shape) === 0) return copy;
  // An accessor array may hold views of its own memory, which a transfer detaches.
  const from = bufferViewOf(x);
  if (from.isOpaque) transfer(copy, x);
  else copyApart(copy, bufferViewOf(copy), x, from);
  return copy;
}

/** The same elements, counted in `order`, in another shape of the same size: a view if possible, or else a copy. */
export function reshapeLayout(x: Layout, shape: readonly number[], order: Order): Layout {
  const strides = reshapedStrides(x, shape, order);
  return strides
    ? viewOf(x, shape, strides, x.offset)
    : contiguousLayout(x.dtype, copyLayout(x, x.dtype, order).data, shape, order);
}

/** As `allocate` of a mask that will be overwritten, for an import that needs no other packed class. */
export function allocateMask(shape: readonly number[]): Layout {
  return contiguousLayout('bool', new BooleanArray(allocateMemory(countOf(shape), 1, true)), shape);
}

/** As `allocateMask`, for any real dtype, and for an import that needs no complex numbers. */
export function allocateReal(dtype: DType, shape: readonly number[]): Layout {
  const count = countOf(shape);
  return contiguousLayout(dtype, viewAsReal(dtype, allocateMemory(count, sizeOf(dtype), true), 0, count), shape);
}
