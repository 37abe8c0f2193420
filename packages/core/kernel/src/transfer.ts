import { isObject } from '@ndkit/core-checks';
import { castScalar, sizeOf, toHalfBits } from '@ndkit/core-dtypes';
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
import {
  isTooSmallToPlan,
  keepPlan,
  mayOverlap,
  planCopy,
  type Store,
  storeLayout,
  storeOf,
  typedStore,
} from '@ndkit/core-plan';
import type { ComplexLike, DType } from '@ndkit/types';
import { acceleratorFor } from './accelerator.js';
import { copyInJavaScript, copyUnplanned } from './javascript.js';
import { allocateMemory } from './memory.js';

export const isComplexStore = (store: Store): boolean => store.dtype === 'complex64' || store.dtype === 'complex128';

/** Whether a kernel can go from one store to the other. If not, elements are converted one by one. */
function hasKernel(to: Store, from: Store): boolean {
  if (to.isOpaque || from.isOpaque) return false;
  if (to.bytes === 0) return from.bytes === 0;
  return from.bytes === 0 ? !isComplexStore(to) : to.dtype !== 'bool' || !isComplexStore(from);
}

function copyOneByOne(target: Layout, to: Store, source: Layout): void {
  const dtype = to.bytes > 0 ? to.dtype : target.dtype;
  const subscripts = target.shape.map(() => 0);
  let from = source.offset;
  forEachPosition(target, 'row-major', (position) => {
    writeElement(target.data, position, castScalar(readElement(source.data, from), dtype));
    from += advance(subscripts, source.shape, source.strides, 'row-major');
  });
}

/** The real (0) or imaginary (1) parts of a view, as a real view. */
export function partOf(x: Layout, store: Store, part: 0 | 1): Layout {
  if (!isComplexStore(store)) {
    return part === 0 ? x : broadcastTo(contiguousLayout('int8', new Int8Array(1), []), x.shape);
  }
  const parts = typedStore(store.dtype === 'complex64' ? 'float32' : 'float64', store.numbers);
  return storeLayout(
    parts,
    x.shape,
    x.strides.map((stride) => 2 * stride),
    2 * x.offset + part,
  );
}

/** Copies between non-empty views of one shape that do not overlap. */
export function copyApart(target: Layout, to: Store, source: Layout, from: Store): void {
  const isCast = to.dtype !== from.dtype;
  if (!hasKernel(to, from)) return copyOneByOne(target, to, source);
  if (isCast && (isComplexStore(to) || isComplexStore(from))) {
    transfer(partOf(target, to, 0), partOf(source, from, 0));
    if (isComplexStore(to)) transfer(partOf(target, to, 1), partOf(source, from, 1));
    return;
  }
  if (isTooSmallToPlan(target) && acceleratorFor(1) === undefined) return copyUnplanned(target, to, source, from);
  const plan = planCopy(target, source, isCast, to.wordsPerElement);
  if (from.bytes > 0 && plan.path !== 'ordered' && acceleratorFor(plan.count)?.copy(plan, to, from)) return;
  copyInJavaScript(isCast && from.bytes === 0 ? keepPlan(plan) : plan, to, from);
}

/** A struct record views its array's memory, so a private copy of the array needs new records. */
function detachRecord(element: unknown): unknown {
  const Struct =
    isObject(element) && (element.constructor as { new (source: unknown): unknown; viewOf?: unknown } | undefined);
  return Struct && Struct.viewOf ? new Struct(element) : element;
}

/** A bare store whose elements the caller will overwrite, every one, before anything reads them. */
export function unfilledStore(dtype: DType, count: number): Store {
  const buffer = allocateMemory(count, sizeOf(dtype), true);
  return typedStore(dtype, { buffer, byteOffset: 0, byteLength: buffer.byteLength });
}

/** A private, row-major copy of a view, in a bare store of `dtype`: `room`, or a new one. */
export function stage(source: Layout, dtype: DType, room?: Store): Layout {
  if (dtype === 'generic') {
    return contiguousLayout('generic', listElements(source, 'row-major').map(detachRecord), source.shape);
  }
  const store = room ?? unfilledStore(dtype, countOf(source.shape));
  const staged = storeLayout(store, source.shape);
  const from = storeOf(source);
  if (countOf(source.shape) === 0) return staged;
  if (hasKernel(store, from)) copyApart(staged, store, source, from);
  else listElements(source, 'row-major').forEach((value, position) => encode(store, position, value));
  return staged;
}

/** Writes any value to a bare store. */
export function encode({ dtype, numbers }: Store, position: number, value: unknown): void {
  const cells = numbers as Record<number, unknown>;
  const element = castScalar(value, dtype);
  if (typeof element !== 'object') cells[position] = dtype === 'float16' ? toHalfBits(element as number) : element;
  else ({ re: cells[2 * position], im: cells[2 * position + 1] } = element as ComplexLike);
}

/** Whether a copy is one contiguous run, which `set` moves rightly however it overlaps. */
function isOneRun(target: Layout, to: Store, source: Layout, from: Store): boolean {
  if (to.bytes === 0 || to.dtype !== from.dtype || to.owner !== from.owner) return false;
  const plan = planCopy(target, source, false);
  return plan.path === 'runs' && plan.count === plan.sizes[0];
}

/**
 * Broadcasts `source` and writes it to `target`, as if it had been copied first. It casts by the rules of typed
 * arrays, and leaves it to the caller to refuse lossy casts and read-only targets.
 */
export function transfer(target: Layout, source: Layout): void {
  const stretched = broadcastTo(source, target.shape);
  if (countOf(target.shape) === 0) return;
  const to = storeOf(target);
  const from = storeOf(source);
  if (!mayOverlap(target, to, source, from) || isOneRun(target, to, stretched, from)) {
    return copyApart(target, to, stretched, from);
  }
  const staged = stage(source, to.dtype);
  // Reading an accessor array runs the user's code, which could have changed the target's buffer.
  copyApart(target, storeOf(target), broadcastTo(staged, target.shape), storeOf(staged));
}
