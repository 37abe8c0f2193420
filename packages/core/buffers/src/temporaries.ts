// New memory for kernels to work in. The caller overwrites every element before anything reads it.
import { allocateMemory, allocateTyped, createPlainArray } from '@ndkit/core-allocate';
import { sizeOf } from '@ndkit/core-dtypes';
import type { BufferView } from '@ndkit/core-engine';
import { countOf, type Layout } from '@ndkit/core-layout';
import type { DType } from '@ndkit/types';
import { bareLayout, viewElements } from './buffer-view.js';
import { MOST_CUT_BYTES, PIECE, SLAB_BYTES } from './thresholds.js';

let slab: ArrayBuffer;

/** How many bytes at the start of the slab are still free. */
let free = 0;

/** Elements that own their whole buffer, as a result must. They are zeros, unless the caller `overwritesAll`. */
export const allocateOwnView = (dtype: DType, count: number, overwritesAll: boolean): BufferView =>
  viewElements(dtype, allocateMemory(count, sizeOf(dtype), overwritesAll), 0, count);

export function allocateBufferView(dtype: DType, count: number): BufferView {
  const byteLength = count * sizeOf(dtype);
  if (byteLength > MOST_CUT_BYTES) return allocateOwnView(dtype, count, true);
  if (free <= byteLength) slab = allocateTyped(ArrayBuffer, (free = SLAB_BYTES));
  free -= Math.ceil(byteLength / 8) * 8;
  return viewElements(dtype, slab, free, count);
}

/** Whether a temporary could be a result. A small one shares its buffer, and a result may not. */
export const ownsItsBuffer = ({ owner, length, bytes }: BufferView): boolean =>
  length > 0 && (owner as ArrayBuffer).byteLength === length * bytes;

export const allocateBare = (dtype: DType, shape: readonly number[]): Layout =>
  bareLayout(allocateBufferView(dtype, countOf(shape)), shape);

/** As `allocateBare`, for indices that may be handed out as they are. With no axes, they will be a plain number. */
export const allocateIndices = (dtype: DType, shape: readonly number[]): Layout =>
  shape.length > 0 ? bareLayout(allocateOwnView(dtype, countOf(shape), true), shape) : allocateBare(dtype, shape);

/** How many elements of a dtype take the room of a piece of doubles. Fewer pieces cost less to set up. */
export const pieceOf = (dtype: DType): number => (PIECE * 8) / Math.min(sizeOf(dtype) || 8, 8);

/** Room for a piece. No user sees it and no scope releases it, so it can serve one call after another, warm. */
export const allocateScratch = (dtype: DType): BufferView =>
  viewElements(dtype, allocateTyped(ArrayBuffer, pieceOf(dtype) * sizeOf(dtype)), 0, pieceOf(dtype));

const idle: Partial<Record<DType, BufferView[]>> = {};

export const borrowScratch = (dtype: DType): BufferView => idle[dtype]?.pop() ?? allocateScratch(dtype);

export function returnScratch(scratch: BufferView | undefined): void {
  if (scratch) (idle[scratch.dtype] ??= []).push(scratch);
}

/** Scratch for `length` elements of the kind that a buffer holds. */
export const scratchLike = ({ dtype, numbers }: BufferView, length: number): Float64Array =>
  dtype === 'generic'
    ? (createPlainArray(length) as unknown as Float64Array)
    : allocateTyped(numbers.constructor as Float64ArrayConstructor, length);

/** The dtype in which kernels write indices and counts up to `most`. */
export const indexDTypeFor = (most: number): DType => (most < 2 ** 31 ? 'int32' : 'float64');
