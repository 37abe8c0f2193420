import { checkRank, outOfBounds } from '@ndkit/base-checks';
import { type Layout, viewOf } from '@ndkit/ndarray-base-layout';
import type { SliceLike } from '@ndkit/types';
import { clampStart, clampStop, isOutsideAxis } from './ranges.js';
import { type AxisTerm, type Bounds, ELLIPSIS, NEW_AXIS, type Term, isAxisTerm } from './terms.js';

/** An index array, with the first of the axes that it takes. */
export interface Picked {
  readonly term: AxisTerm;
  readonly axis: number;
}

/** What an index selects: a strided view, and index arrays that move that view through the data. */
export interface Selection {
  /** The axes that no index array takes. */
  readonly view: Layout;
  readonly picked: readonly Picked[] | undefined;
  /** Where among the view's axes the index arrays' axes go. */
  readonly pickedAt: number;
  readonly hasEllipsis: boolean;
  readonly isOutside: boolean;
}

/** Counts the axes that terms leave to an ellipsis, and the axes of the view that they make. */
function measure(terms: readonly Term[], rank: number): [spare: number, viewRank: number] {
  let spare = rank;
  let viewRank = rank;
  let ellipses = 0;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i];
    if (isAxisTerm(term)) {
      spare -= term.takes;
      viewRank += term === NEW_AXIS ? 1 : -term.takes;
      if (term === ELLIPSIS && ++ellipses > 1) throw new Error('An index can have only one ellipsis.');
    } else {
      spare -= 1;
      if (typeof term === 'number') viewRank -= 1;
    }
  }
  if (spare < 0)
    throw new RangeError(`Too many indices: the array has ${rank} axes, but ${rank - spare} were indexed.`);
  return [spare, viewRank];
}

/** Resolves terms against an array, in one walk. Axes that no term takes stay whole. */
export function resolve(x: Layout, terms: readonly Term[], bounds: Bounds, readonly: boolean): Selection {
  const rank = x.shape.length;
  const [spare, viewRank] = measure(terms, rank);
  const shape = new Array<number>(viewRank);
  const strides = new Array<number>(viewRank);
  let { offset } = x;
  let axis = 0;
  let kept = 0;
  let isOutside = false;
  let hasEllipsis = false;
  let picked: Picked[] | undefined;
  let pickedAt = 0;
  let lastPicker = -1;

  // The step past the last term is the ellipsis that every index implies.
  for (let i = 0; i <= terms.length; i++) {
    let term = i < terms.length ? terms[i] : ELLIPSIS;
    const size = axis < rank ? x.shape[axis] : 0;
    if (typeof term === 'function') term = term(size);

    if (term === ELLIPSIS || term == null) {
      const end = term == null ? axis + 1 : Math.min(axis + spare, rank);
      for (; axis < end; axis++, kept++) {
        shape[kept] = x.shape[axis];
        strides[kept] = x.strides[axis];
      }
      hasEllipsis ||= term === ELLIPSIS && i < terms.length;
    } else if (term === NEW_AXIS) {
      shape[kept] = 1;
      strides[kept++] = 0;
    } else if (typeof term === 'number' || isAxisTerm(term)) {
      // NumPy's rule: index arrays, with any integers, stay in place if side by side, and otherwise go first.
      pickedAt = lastPicker < 0 ? kept : lastPicker === i - 1 ? pickedAt : 0;
      lastPicker = i;
      if (typeof term !== 'number') {
        (picked ??= []).push({ term, axis });
        axis += term.takes;
        continue;
      }
      if (term >= -size && term < size) offset += (term < 0 ? term + size : term) * x.strides[axis];
      else if (bounds === 'strict' || bounds === 'clamp') throw outOfBounds(term, size, axis);
      else isOutside = true;
      axis++;
    } else {
      const step = term.step ?? 1;
      let start = clampStart(term.start, size, step);
      if ((bounds === 'strict' || bounds === 'empty') && isOutsideAxis(term, size)) {
        if (bounds === 'strict') throw sliceOutOfBounds(term, size, axis);
        isOutside = true;
        // stdlib starts no lower than the first element, and this policy gives its shapes.
        if (size > 0) start = Math.max(start, 0);
      }
      const distance = clampStop(term.stop, size, step) - start;
      const length = distance === 0 || distance < 0 !== step < 0 ? 0 : Math.ceil(distance / step);
      const stride = x.strides[axis++];
      offset += start * stride;
      shape[kept] = length;
      // Adding 0 turns -0, which is slow and looks odd, into 0.
      strides[kept++] = stride * step + 0;
    }
  }
  // Relative terms were counted as slices, but may have been integers.
  if (kept < viewRank) shape.length = strides.length = kept;
  checkRank(kept);
  if (shape.includes(0)) {
    strides.fill(0);
    offset = 0;
  }
  return { view: viewOf(x, shape, strides, offset, readonly), picked, pickedAt, hasEllipsis, isOutside };
}

function sliceOutOfBounds({ start, stop, step }: SliceLike, size: number, axis: number): RangeError {
  const text = `${start ?? ''}:${stop ?? ''}${step === null ? '' : `:${step}`}`;
  return new RangeError(
    `Slice ${text} is out of bounds for axis ${axis} with size ${size}. To allow it, set strict to false.`,
  );
}
