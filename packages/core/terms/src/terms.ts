import type { Range } from './ranges.js';
import type { SliceTerm } from '@ndkit/types';

/** A term that is not an integer or a slice. It declares how many axes it takes from the array. */
export interface AxisTerm {
  readonly role: 'newaxis' | 'ellipsis' | 'array';
  /** An ellipsis declares none, and takes those that are left over. */
  readonly takes: number;
}

/** A term that mentions `end`, and so is known only once the size of its axis is. */
export type RelativeTerm = (size: number) => number | Range;

export type Term = SliceTerm | RelativeTerm | AxisTerm;

export const NEW_AXIS: AxisTerm = { role: 'newaxis', takes: 0 };

export const ELLIPSIS: AxisTerm = { role: 'ellipsis', takes: 0 };

export function isAxisTerm(term: Term): term is AxisTerm {
  return typeof term === 'object' && term !== null && (term as Partial<AxisTerm>).role !== undefined;
}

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
