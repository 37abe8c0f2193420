import { checkRank, outOfBounds } from '@ndkit/core-checks';
import { countOf, createAxes, type Layout, viewOf } from '@ndkit/core-layout';
import { type AxisTerm, isAxisTerm, NEW_AXIS, type Term } from '@ndkit/core-terms';
import type { SliceLike } from '@ndkit/types';
import { clampStart, clampStop, isOutsideAxis } from './ranges.js';

/**
 * What a term outside its axis does.
 *
 * | Policy   | Slice                     | Integer                   |
 * | -------- | ------------------------- | ------------------------- |
 * | `strict` | RangeError                | RangeError                |
 * | `clamp`  | clamped                   | RangeError                |
 * | `report` | clamped                   | sets `isOutside`          |
 * | `empty`  | clamped, sets `isOutside` | sets `isOutside`          |
 */
export type Bounds = 'strict' | 'clamp' | 'report' | 'empty';

/** An index array, with the first of the axes that it takes. */
export interface Picked {
  readonly term: AxisTerm;
  readonly axis: number;
}

/** What the resolver finds besides the view. A caller with no index arrays may leave it out. */
export interface Findings {
  /** Index arrays, which move the view through the data. */
  picked?: Picked[];
  /** Where among the view's axes the index arrays' axes go. */
  pickedAt: number;
  hasEllipsis: boolean;
  isOutside: boolean;
}

export function createFindings(): Findings {
  return { picked: undefined, pickedAt: 0, hasEllipsis: false, isOutside: false };
}

const UNREAD = createFindings();

/** Resolves terms against an array, and returns the view of the axes that no index array takes. */
export function resolve(
  x: Layout,
  terms: readonly Term[],
  bounds: Bounds,
  readonly: boolean,
  findings = UNREAD,
): Layout {
  const { shape: sizes, strides: steps } = x;
  const rank = sizes.length;
  // The axes that are left to an ellipsis.
  let spare = rank;
  let viewRank = rank;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i];
    const isAxis = isAxisTerm(term);
    spare -= isAxis ? term.takes : 1;
    if (isAxis) viewRank -= term === NEW_AXIS ? -1 : term.takes;
    else if (typeof term === 'number') viewRank--;
  }
  if (spare < 0) throw new RangeError(`Too many indices: ${rank - spare} for ${rank} axes.`);

  const shape = createAxes(viewRank);
  const strides = createAxes(viewRank);
  let { offset } = x;
  let axis = 0;
  let kept = 0;
  let hasEllipsis = false;
  let lastPicker = -1;

  for (let i = 0; i < terms.length || axis < rank; i++) {
    let term = i < terms.length ? terms[i] : null;
    if (typeof term === 'function') term = term(sizes[axis]);
    // How many axes this term keeps whole.
    let whole = 0;

    if (term == null) whole = 1;
    else if (typeof term !== 'number' && !isAxisTerm(term)) {
      const size = sizes[axis];
      const stride = steps[axis];
      const step = term.step ?? 1;
      let start = clampStart(term.start, size, step);
      if ((bounds === 'strict' || bounds === 'empty') && isOutsideAxis(term, size)) {
        if (bounds === 'strict') throw sliceOutOfBounds(term, size, axis);
        findings.isOutside = true;
        // stdlib starts no lower than the first element, and this policy gives its shapes.
        if (start < 0 && size > 0) start = 0;
      }
      const distance = clampStop(term.stop, size, step) - start;
      offset += start * stride || 0;
      shape[kept] = Math.max(step === 1 ? distance : Math.ceil(distance / step), 0);
      // A stride of -0 would be slow, and look odd.
      strides[kept++] = stride * step || 0;
      axis++;
    } else if (typeof term === 'number' || term.role === 'array') {
      // NumPy's rule: index arrays, with any integers, stay in place if side by side, and otherwise go first.
      if (lastPicker < 0) findings.pickedAt = kept;
      else if (lastPicker < i - 1) findings.pickedAt = 0;
      lastPicker = i;
      if (typeof term !== 'number') {
        (findings.picked ??= []).push({ term, axis });
        axis += term.takes;
        continue;
      }
      const size = sizes[axis];
      if (term >= -size && term < size) offset += (term < 0 ? term + size : term) * steps[axis];
      else if (bounds === 'strict' || bounds === 'clamp') throw outOfBounds(term, size, axis);
      else findings.isOutside = true;
      axis++;
    } else if (term === NEW_AXIS) {
      shape[kept] = 1;
      strides[kept++] = 0;
    } else {
      if (hasEllipsis) throw new Error('An index can have only one ellipsis.');
      hasEllipsis = findings.hasEllipsis = true;
      whole = spare;
    }
    for (; whole > 0; whole--) {
      shape[kept] = sizes[axis];
      strides[kept++] = steps[axis++];
    }
  }
  // Relative terms were counted as slices, but may have been integers.
  if (kept < viewRank) shape.length = strides.length = kept;
  checkRank(kept);
  if (countOf(shape) === 0) strides.fill((offset = 0));

  return viewOf(x, shape, strides, offset, readonly);
}

function sliceOutOfBounds({ start, stop, step }: SliceLike, size: number, axis: number): RangeError {
  const text = (step ? [start, stop, step] : [start, stop]).join(':');
  return new RangeError(
    `Slice ${text} is out of bounds for axis ${axis} with size ${size}. To allow it, set strict to false.`,
  );
}
