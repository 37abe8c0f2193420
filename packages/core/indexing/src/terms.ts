import { expect, isCollection, isInteger, isObject, show } from '@ndkit/core-checks';
import { packNested } from '@ndkit/core-create';
import { indexArray, type IndexArray, invertMask, kindOfIndex, mayBeEmptyMask } from '@ndkit/core-gather';
import {
  contiguousLayout,
  flatLayout,
  haveSameShape,
  isNdarray,
  type Layout,
  layoutOf,
  ownLayoutOf,
  unwrap,
} from '@ndkit/core-layout';
import { resolve } from '@ndkit/core-selection';
import { isMultiSlice, isSlice } from '@ndkit/core-slices';
import { ELLIPSIS, isAxisTerm, parseIndex, Reference, type Term } from '@ndkit/core-terms';
import type { Collection, IndexCache, IndexEntry, NDArrayLike } from '@ndkit/types';
import { IndexObject } from './index-object.js';

/** The layout of an ndarray, of nested arrays, or of a typed or accessor array. */
export function layoutOfAny(value: NDArrayLike | Collection): Layout {
  if (isNdarray(value)) return layoutOf(value);
  return Array.isArray(value) && value.some(isObject)
    ? packNested(unwrap(value), 'generic')
    : flatLayout(unwrap(value));
}

function termsOfEntry({ data, type, kind }: IndexEntry, rank: number): Term[] {
  if (!['int', 'bool', 'mask'].includes(type)) {
    throw new Error(`The cache gave an index of type ${show(type)}, but the types are int, bool and mask.`);
  }
  const layout = layoutOfAny(data as Collection);
  if (type === 'mask') return [invertMask(layout)];
  if (type === 'bool') return [indexArray(layout, 'booleans')];
  expect(kindOfIndex(layout) === 'integers', "an index of type 'int'", 'integers', data);
  if (kind !== 'cartesian') {
    return [kind === 'linear' ? indexArray(layout, 'linear', rank) : indexArray(layout, 'integers')];
  }
  // Each row of subscripts is one pick, so each column is the index array of one axis.
  const width = layout.shape.at(-1) ?? 0;
  if (width < 1 || width > rank) {
    throw new RangeError(`Cartesian indices need 1 to ${rank} subscripts along their last axis, but have ${width}.`);
  }
  return Array.from({ length: width }, (_, column) =>
    indexArray(resolve(layout, [ELLIPSIS, column], 'clamp', true), 'integers'),
  );
}

function toTerm(item: unknown): Term {
  if (item == null || isInteger(item) || isSlice(item)) return item;
  if (typeof item === 'bigint') return Number(item);
  if (typeof item === 'boolean') return indexArray(contiguousLayout('generic', [item], []));
  expect(
    isNdarray(item) || isCollection(item),
    'an index term',
    'an integer, a Slice, a string, null, or an array of integers or booleans',
    item,
  );
  return indexArray(layoutOfAny(item));
}

const axesTaken = (terms: Term[]): number =>
  terms.reduce((sum: number, term) => sum + (isAxisTerm(term) ? term.takes : 1), 0);

/** Makes masks of the empty arrays that may be masks, where they have the shape of the axes that they would take. */
function settleEmptyMasks(terms: Term[], shape: readonly number[]): void {
  for (let at = 0; at < terms.length; at++) {
    const term = terms[at] as IndexArray | null;
    if (term?.kind !== 'integers' || !mayBeEmptyMask(term.layout)) continue;
    const rank = term.layout.shape.length;
    const [before, after] = [terms.slice(0, at), terms.slice(at + 1)];
    const last = shape.length - axesTaken(after) - rank;
    const axis = before.includes(ELLIPSIS) ? last : axesTaken(before);
    if (axesTaken(before) <= last && haveSameShape(term.layout.shape, shape.slice(axis, axis + rank))) {
      terms[at] = indexArray(term.layout, 'booleans');
    }
  }
}

/** Turns the arguments of an index into terms for the resolver. Index objects are looked up in `cache`. */
export function readTerms(
  args: readonly unknown[],
  shape: readonly number[],
  cache: IndexCache = IndexObject,
): readonly Term[] {
  const terms: Term[] = [];
  // An index object is freed by its first look-up, but may stand in one index twice.
  let entries: Map<string, IndexEntry> | undefined;
  const addReference = (id: string): void => {
    const entry = entries?.get(id) ?? cache.get(id);
    if (!entry) throw new Error(`The index ${show(id)} is unknown, used or freed. To reuse one, set persist to true.`);
    (entries ??= new Map()).set(id, entry);
    terms.push(...termsOfEntry(entry, shape.length));
  };

  for (const arg of args) {
    if (typeof arg === 'string') {
      const parsed = parseIndex(arg);
      if (parsed.isBasic && args.length === 1) return parsed.terms as Term[];
      for (const term of parsed.terms) {
        if (term instanceof Reference) addReference(term.id);
        else terms.push(Array.isArray(term) || typeof term === 'boolean' ? toTerm(term) : (term as Term));
      }
    } else if (isObject(arg) && ownLayoutOf(arg)) terms.push(indexArray(layoutOf(arg as unknown as NDArrayLike)));
    else if (arg instanceof IndexObject) addReference(arg.id);
    else if (!isSlice(arg) && isMultiSlice(arg)) terms.push(...arg.data);
    else terms.push(toTerm(arg));
  }
  settleEmptyMasks(terms, shape);
  return terms;
}
