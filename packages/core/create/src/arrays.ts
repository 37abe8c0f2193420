import {
  allocateTyped,
  checkPlainLength,
  createArrayLike,
  createPlainArray,
  createUnfilledArray,
  isScopeOpen,
  own,
  PLAIN_ELEMENT_BYTES,
} from '@ndkit/core-allocate';
import { allocateOwnView, bufferViewOf, cacheOf, viewElements, viewNewMask } from '@ndkit/core-buffers';
import { checkRank } from '@ndkit/core-checks';
import { boxedBytesOf } from '@ndkit/core-dtypes';
import type { BufferView } from '@ndkit/core-engine';
import { copyInBlocks, transfer } from '@ndkit/core-kernel';
import { contiguousLayout, contiguousStrides, countOf, Layout, reshapedStrides, viewOf } from '@ndkit/core-layout';
import { BooleanArray, Complex128Array, Complex64Array, Float16Array } from '@ndkit/core-packed-arrays';
import type { Collection, DType, Order } from '@ndkit/types';
import { MOST_ON_HEAP } from './thresholds.js';

interface NodeGlobals {
  Buffer?: { from(buffer: ArrayBufferLike, byteOffset: number, length: number): Uint8Array };
}

/** The buffer that users get for some elements of a dtype. Each of these serves more dtypes than the last, and bundles more classes. */
type ToBuffer = (view: BufferView, dtype: DType) => Collection;

/** A packed array over numbers that exist. Its constructor would check them, and view them a second time. */
function packedAs({ prototype }: { prototype: object }, { numbers }: BufferView): Collection {
  const packed = Object.create(prototype);
  packed._raw = numbers;
  return packed;
}

const toMask: ToBuffer = (view) => packedAs(BooleanArray, view);

const toReal: ToBuffer = (view, dtype) => {
  if (dtype === 'bool') return toMask(view, dtype);
  if (dtype === 'float16') return packedAs(Float16Array, view);
  const Buffer = dtype === 'binary' && (globalThis as NodeGlobals).Buffer;
  return Buffer ? Buffer.from(view.owner as ArrayBuffer, view.byteOffset, view.length) : view.numbers;
};

const toAny: ToBuffer = (view, dtype) => {
  const Complexes = dtype === 'complex64' ? Complex64Array : dtype === 'complex128' && Complex128Array;
  return Complexes ? packedAs(Complexes, view) : toReal(view, dtype);
};

/** Views memory as the buffer of any dtype but generic. `binary` is a Node Buffer where there is one. */
export const viewMemory = (dtype: DType, memory: ArrayBufferLike, byteOffset: number, length: number): Collection =>
  toAny(viewElements(dtype, memory, byteOffset, length), dtype);

function allocateAs(
  toBuffer: ToBuffer,
  dtype: DType,
  shape: readonly number[],
  order: Order = 'row-major',
  overwritesAll = true,
): Layout {
  const view = allocateOwnView(dtype, countOf(shape), overwritesAll);
  const strides = contiguousStrides(shape, order);
  return new Layout(dtype, toBuffer(view, dtype), shape, strides, 0, order, false, cacheOf(view));
}

/** A new contiguous array of zeros. A caller that `overwritesAll` of it may get stale bytes instead. */
export function allocate(
  dtype: DType,
  shape: readonly number[],
  order: Order,
  overwritesAll = false,
  createGeneric: (length: number) => unknown[] = overwritesAll ? createUnfilledArray : createPlainArray,
): Layout {
  if (typeof dtype !== 'string') throw new TypeError('An array of structs cannot be copied.');
  checkRank(shape.length);
  if (dtype !== 'generic') return allocateAs(toAny, dtype, shape, order, overwritesAll);
  return contiguousLayout(dtype, own(createGeneric(checkPlainLength(countOf(shape)))), shape, order);
}

/** A new contiguous array, all of which is about to be written with elements of `source`. */
export const allocateFor = (
  source: Layout,
  shape: readonly number[],
  dtype: DType = source.dtype,
  order: Order = 'row-major',
): Layout => allocate(dtype, shape, order, true, (length) => createArrayLike(length, source.data));

/** As `allocate` of a mask that will be overwritten, for an import that needs no other packed class. */
export function allocateMask(shape: readonly number[]): Layout {
  const count = countOf(shape);
  if (count > MOST_ON_HEAP || isScopeOpen()) return allocateAs(toMask, 'bool', shape);
  // Other dtypes have no object to mark but their typed array, and that would slow every loop over such arrays.
  const view = viewNewMask(allocateTyped(Uint8Array, count));
  const strides = contiguousStrides(shape, 'row-major');
  return new Layout('bool', own(toMask(view, 'bool')), shape, strides, 0, 'row-major', false, cacheOf(view));
}

/** As `allocateMask`, for any real dtype, and for an import that needs no complex numbers. */
export const allocateReal = (dtype: DType, shape: readonly number[]): Layout => allocateAs(toReal, dtype, shape);

/** A contiguous copy of a view, cast by the rules of typed arrays. */
export function copyLayout(x: Layout, dtype: DType, order: Order): Layout {
  if (dtype === 'generic') checkPlainLength(countOf(x.shape), PLAIN_ELEMENT_BYTES + boxedBytesOf(x.dtype));
  const copy = allocateFor(x, x.shape, dtype, order);
  if (countOf(x.shape) === 0) return copy;
  // An accessor array may hold views of its own memory, which a transfer detaches.
  const from = bufferViewOf(x);
  if (from.isOpaque) transfer(copy, x);
  else copyInBlocks(copy, x, from);
  return copy;
}

/** The same elements, counted in `order`, in another shape of the same size: a view if possible, or else a copy. */
export function reshapeLayout(x: Layout, shape: readonly number[], order: Order): Layout {
  const strides = reshapedStrides(x, shape, order);
  return strides
    ? viewOf(x, shape, strides, x.offset)
    : contiguousLayout(x.dtype, copyLayout(x, x.dtype, order).data, shape, order);
}
