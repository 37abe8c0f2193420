import type { SliceLike, SliceTerm } from '@ndkit/types';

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

/** A slice as the resolver takes it. */
export interface Range extends SliceLike {
  /** Whether a start just past the last element is in bounds, as it is for `end::-1` and for `sliceFrom`. */
  readonly mayStartAtEnd?: boolean;
}
