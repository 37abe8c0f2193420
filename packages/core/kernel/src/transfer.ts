import { allocateBufferView, bareLayout, bufferViewOf, viewAsDType } from '@ndkit/core-buffers';
import { isObject } from '@ndkit/core-checks';
import { castScalar, isComplexDType, partDTypeOf, toHalfBits } from '@ndkit/core-dtypes';
import { acceleratorFor, type BufferView } from '@ndkit/core-engine';
import {
  advance,
  broadcastTo,
  contiguousLayout,
  countOf,
  forEachPosition,
  type Layout,
  listElements,
  readElement,
  writeElement,
} from '@ndkit/core-layout';
import { clonePlan, isTooSmallToPlan, mayOverlap, planCopy } from '@ndkit/core-plan';
import type { ComplexLike, DType } from '@ndkit/types';
import { forEachPiece } from './pieces.js';
import { copyInJavaScript, copyUnplanned } from './javascript.js';
import { MOST_TRANSPOSED_APART } from './copy-thresholds.js';

/** Whether a kernel can go from one buffer to the other. If not, elements are converted one by one. */
function hasKernel(to: BufferView, from: BufferView): boolean {
  if (to.isOpaque || from.isOpaque) return false;
  if (to.bytes === 0) return from.bytes === 0;
  return from.bytes === 0 ? !isComplexDType(to.dtype) : to.dtype !== 'bool' || !isComplexDType(from.dtype);
}

function copyOneByOne(target: Layout, to: BufferView, source: Layout): void {
  const dtype = to.bytes > 0 ? to.dtype : target.dtype;
  const subscripts = target.shape.map(() => 0);
  let from = source.offset;
  forEachPosition(target, 'row-major', (position) => {
    writeElement(target.data, position, castScalar(readElement(source.data, from), dtype));
    from += advance(subscripts, source.shape, source.strides, 'row-major');
  });
}

/** The real (0) or imaginary (1) parts of a view, as a real view. */
export function partOf(x: Layout, view: BufferView, part: 0 | 1): Layout {
  if (!isComplexDType(view.dtype)) {
    return part === 0 ? x : broadcastTo(contiguousLayout('int8', new Int8Array(1), []), x.shape);
  }
  return bareLayout(
    viewAsDType(partDTypeOf(view.dtype), view.numbers),
    x.shape,
    x.strides.map((stride) => 2 * stride),
    2 * x.offset + part,
  );
}

/** Copies between non-empty views of one shape that do not overlap. */
export function copyApart(target: Layout, to: BufferView, source: Layout, from: BufferView): void {
  const isCast = to.dtype !== from.dtype;
  if (!hasKernel(to, from)) return copyOneByOne(target, to, source);
  if (isCast && (isComplexDType(to.dtype) || isComplexDType(from.dtype))) {
    transferApart(partOf(target, to, 0), partOf(source, from, 0));
    if (isComplexDType(to.dtype)) transferApart(partOf(target, to, 1), partOf(source, from, 1));
    return;
  }
  if (isTooSmallToPlan(target) && !acceleratorFor(1)) return copyUnplanned(target, to, source, from);
  const plan = planCopy(target, source, isCast, to.wordsPerElement);
  const accelerator = from.bytes > 0 && plan.path !== 'ordered' && acceleratorFor(plan.count);
  if (accelerator && accelerator.transposesApart(plan, to.bytes, target, source)) {
    const visit = ([piece, part]: readonly Layout[]): void => transferApart(piece, temporaryCopy(part, to.dtype));
    return forEachPiece([target, source], visit, MOST_TRANSPOSED_APART);
  }
  if (accelerator && accelerator.copy(plan, to, from)) return;
  copyInJavaScript(isCast && from.bytes === 0 ? clonePlan(plan) : plan, to, from);
}

/** As `transfer`, for views that are known not to overlap, or to be the very same. */
export function transferApart(target: Layout, source: Layout): void {
  if (countOf(target.shape) === 0) return;
  copyApart(target, bufferViewOf(target), broadcastTo(source, target.shape), bufferViewOf(source));
}

/** A struct record views its array's memory, so a private copy of the array needs new records. */
function detachRecord(element: unknown): unknown {
  const Struct =
    isObject(element) && (element.constructor as { new (source: unknown): unknown; viewOf?: unknown } | undefined);
  return Struct && Struct.viewOf ? new Struct(element) : element;
}

/** A private, row-major copy of a view, bare and of `dtype`. It goes in `scratch`, if that is given. */
export function temporaryCopy(source: Layout, dtype: DType, scratch?: BufferView): Layout {
  if (dtype === 'generic') {
    return contiguousLayout('generic', listElements(source, 'row-major').map(detachRecord), source.shape);
  }
  const view = scratch ?? allocateBufferView(dtype, countOf(source.shape));
  const copied = bareLayout(view, source.shape);
  const from = bufferViewOf(source);
  if (countOf(source.shape) === 0) return copied;
  if (hasKernel(view, from)) copyApart(copied, view, source, from);
  else forEachPosition(source, 'row-major', (position, i) => encode(view, i, readElement(source.data, position)));
  return copied;
}

/** A layout whose buffer holds `dtype`: `x` itself, or a temporary copy. */
export function asType(x: Layout, dtype: DType): Layout {
  const view = bufferViewOf(x);
  return view.dtype === dtype && !view.isOpaque ? x : temporaryCopy(x, dtype);
}

/** Writes any value to a buffer view. */
export function encode({ dtype, numbers }: BufferView, position: number, value: unknown): void {
  const data = numbers as Record<number, unknown>;
  const element = castScalar(value, dtype);
  if (typeof element !== 'object') data[position] = dtype === 'float16' ? toHalfBits(element as number) : element;
  else ({ re: data[2 * position], im: data[2 * position + 1] } = element as ComplexLike);
}

/** Whether a copy is one contiguous run, which `set` moves rightly however it overlaps. */
function isOneRun(target: Layout, to: BufferView, source: Layout, from: BufferView): boolean {
  if (to.bytes === 0 || to.dtype !== from.dtype || to.owner !== from.owner) return false;
  const plan = planCopy(target, source, false);
  return plan.path === 'runs' && plan.count === plan.sizes[0];
}

/**
 * Broadcasts `source` and writes it to `target`, as if it had been copied first. It casts by the rules of typed
 * arrays, and leaves it to the caller to refuse lossy casts and read-only targets. `to` may be the view that was
 * just taken of an array that the target is part of.
 */
export function transfer(target: Layout, source: Layout, to = bufferViewOf(target)): void {
  const stretched = broadcastTo(source, target.shape);
  if (countOf(target.shape) === 0) return;
  const from = bufferViewOf(source);
  if (!mayOverlap(target, to, source, from) || isOneRun(target, to, stretched, from)) {
    return copyApart(target, to, stretched, from);
  }
  const copied = temporaryCopy(source, to.dtype);
  // Reading an accessor array runs the user's code, which could have changed the target's buffer.
  copyApart(target, bufferViewOf(target), broadcastTo(copied, target.shape), bufferViewOf(copied));
}
