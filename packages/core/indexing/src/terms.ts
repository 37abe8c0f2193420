import { flatLayout, flatten } from '@ndkit/core-allocate';
import { expect, isCollection, isInteger, isObject, show } from '@ndkit/core-checks';
import { indexArray, invertMask, kindOfIndex } from '@ndkit/core-gather';
import { contiguousLayout, isNdarray, type Layout, layoutOf, unwrap } from '@ndkit/core-layout';
import { resolve } from '@ndkit/core-selection';
import { ELLIPSIS, parseIndex, Reference, type Term } from '@ndkit/core-terms';
import { isMultiSlice, isSlice } from '@ndkit/core-values';
import type { Collection, IndexCache, IndexEntry, NDArrayLike } from '@ndkit/types';
import { IndexObject } from './index-object.js';

/** The layout of an ndarray, of nested arrays, or of a typed or accessor array. */
export function layoutOfAny(value: NDArrayLike | Collection): Layout {
  if (isNdarray(value)) return layoutOf(value);
  return Array.isArray(value) && value.some(isObject) ? flatten(unwrap(value)) : flatLayout(unwrap(value));
}

function termsOfEntry({ data, type, kind }: IndexEntry, rank: number): Term[] {
  const layout = layoutOfAny(data as Collection);
  if (type === 'mask') return [indexArray(invertMask(layout))];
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

/** Turns the arguments of an index into terms for the resolver. Index objects are looked up in `cache`. */
export function readTerms(args: readonly unknown[], rank: number, cache: IndexCache = IndexObject): readonly Term[] {
  const terms: Term[] = [];
  // An index object is freed by its first look-up, but may stand in one index twice.
  let entries: Map<string, IndexEntry> | undefined;
  const addReference = (id: string): void => {
    const entry = entries?.get(id) ?? cache.get(id);
    if (!entry) throw new Error(`The index ${show(id)} is unknown, used or freed. To reuse one, set persist to true.`);
    (entries ??= new Map()).set(id, entry);
    terms.push(...termsOfEntry(entry, rank));
  };

  for (const arg of args) {
    if (typeof arg === 'string') {
      const parsed = parseIndex(arg);
      if (parsed.isBasic && args.length === 1) return parsed.terms as Term[];
      for (const term of parsed.terms) {
        if (term instanceof Reference) addReference(term.id);
        else terms.push(Array.isArray(term) || typeof term === 'boolean' ? toTerm(term) : (term as Term));
      }
    } else if (arg instanceof IndexObject) addReference(arg.id);
    else if (!isSlice(arg) && isMultiSlice(arg)) terms.push(...arg.data);
    else terms.push(toTerm(arg));
  }
  return terms;
}
