/** The calling styles and bounds rule that the `slice` family shares. @packageDocumentation */
import {
  expect,
  isCollection,
  isInteger,
  isListOf,
  isObject,
  isPlainObject,
  readFlag,
  resolveAxis,
} from '@ndkit/core-checks';
import { countOf, isAccessorArray, Layout, viewOf } from '@ndkit/core-layout';
import { createFindings, resolve } from '@ndkit/core-selection';
import { expectSliceTerm, isMultiSlice, isSlice } from '@ndkit/core-slices';
import type { MultiSliceLike, SliceTerm } from '@ndkit/types';

/** A base function takes a `MultiSlice`, as stdlib's do, or the plain array of terms. */
export type SliceTerms = MultiSliceLike | readonly SliceTerm[];

const NOTHING: readonly never[] = [];

export function readStrict(options: unknown): boolean {
  return readFlag(options, 'strict', true);
}

/** Removes trailing options from a call's own rest arguments, and returns `strict`. */
export function takeStrict(args: unknown[]): boolean {
  const last = args[args.length - 1];
  return !isObject(last) || isSlice(last) || !isPlainObject(last) || readStrict(args.pop());
}

function ungroup(args: readonly unknown[]): ArrayLike<unknown> {
  const first = args[0];
  if (!isObject(first) || isSlice(first)) return args;
  const terms = isMultiSlice(first) ? first.data : isCollection(first) && !isAccessorArray(first) ? first : args;
  if (terms !== args && args.length > 1) throw new Error('Only options can follow grouped slice arguments.');
  return terms;
}

/** Checks and returns slice terms given as a `MultiSlice`, as an array, or one by one. */
export function readSliceTerms(args: readonly unknown[]): SliceTerm[] {
  const terms = ungroup(args);
  for (let i = 0; i < terms.length; i++) expectSliceTerm(terms[i]);
  return Array.isArray(terms) ? terms : Array.from(terms as SliceTerm[]);
}

/** Checks and returns one start or stop for each axis, given as an array or one by one. */
export function readIndices(args: readonly unknown[]): (number | null | undefined)[] {
  const isIndex = (index: unknown): index is number | null => index == null || isInteger(index);
  const indices = isCollection(args[0]) ? ungroup(args) : args;
  expect(isListOf(indices, isIndex), 'the indices', 'integers, null or undefined', indices);
  return indices as (number | null)[];
}

/** The terms that apply `term` to one axis and keep the others whole. */
export function termsForAxis(rank: number, dim: number, term: SliceTerm): SliceTerm[] {
  if (rank === 0) throw new TypeError('Expected an array with at least one axis, but got one of rank 0.');
  const terms = new Array<SliceTerm>(rank).fill(null);
  terms[resolveAxis(dim, rank)] = term;
  return terms;
}

/** The view that one term for each axis selects. Unless `strict`, a term outside its axis gives an empty view. */
export function sliceLayout(x: Layout, slice: SliceTerms, strict: boolean, readonly: boolean): Layout {
  const terms = Array.isArray(slice) ? slice : (slice as MultiSliceLike).data;
  if (terms.length !== x.shape.length) {
    throw new RangeError(
      `Expected ${x.shape.length} slice arguments, but got ${terms.length}. Use null for a whole axis.`,
    );
  }
  if (strict) return resolve(x, terms, 'strict', readonly);
  const findings = createFindings();
  const view = resolve(x, terms, 'empty', readonly, findings);
  if (!findings.isOutside || countOf(view.shape) === 0) return view;
  const zeros = view.shape.map(() => 0);
  // A rank-0 view cannot be empty by its shape, so it gets an empty buffer.
  return zeros.length > 0 ? viewOf(view, zeros, zeros, 0) : new Layout(x.dtype, NOTHING, [], [], 0, x.order, readonly);
}

/** Whether `sliceLayout` gave the rank-0 view that stands for "out of bounds". */
export function selectsNothing(view: Layout): boolean {
  return view.data === NOTHING;
}
